package org.flukeprint.grade;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;
import org.flukeprint.core.Words;
import org.flukeprint.table.Table;

/**
 * A lab's own codes for the grades. A code that is listed twice reads as its first word, and a word
 * that is listed twice is written as its first code. The words themselves are always understood.
 */
public record Scheme(String name, List<Code> codes) {
  /** The scheme without codes. */
  public static final Scheme WORDS = new Scheme("words", List.of());

  /** What is graded. */
  public enum Aspect {
    QUALITY(Quality.class),
    EXTENT(Extent.class),
    DISTINCTIVENESS(Distinctiveness.class);

    private final Class<? extends Enum<?>> words;

    Aspect(Class<? extends Enum<?>> words) {
      this.words = words;
    }
  }

  /** One code and the word that it stands for. */
  public record Code(Aspect aspect, String code, String word) {}

  public Scheme {
    codes = List.copyOf(codes);
  }

  /** Refuses a cell that is neither a code nor a word; so do the other two. */
  public Quality quality(String cell) {
    return read(Aspect.QUALITY, Quality.class, cell);
  }

  public Extent extent(String cell) {
    return read(Aspect.EXTENT, Extent.class, cell);
  }

  public Distinctiveness distinctiveness(String cell) {
    return read(Aspect.DISTINCTIVENESS, Distinctiveness.class, cell);
  }

  /** The code for a quality, extent or distinctiveness; the word itself where there is none. */
  public String codeOf(Enum<?> word) {
    return codes.stream()
        .filter(
            code ->
                code.aspect.words == word.getDeclaringClass() && code.word.equals(Words.of(word)))
        .map(Code::code)
        .findFirst()
        .orElse(Words.of(word));
  }

  /** In the form that {@link Schemes#find} reads. */
  public Table table() {
    Table table = new Table("aspect", "code", "word");
    codes.forEach(code -> table.add(code.aspect, code.code, code.word));
    return table;
  }

  private <E extends Enum<E>> E read(Aspect aspect, Class<E> type, String cell) {
    List<Code> own = codes.stream().filter(code -> code.aspect == aspect).toList();
    Optional<Code> found =
        own.stream().filter(code -> plain(code.code).equals(plain(cell))).findFirst();
    if (found.isEmpty() && Words.find(type, cell).isEmpty()) {
      // Tables often leave the letter off: 3 for Q3.
      found =
          own.stream()
              .filter(code -> plain(code.code).replaceFirst("^[dq](?=\\d)", "").equals(plain(cell)))
              .findFirst();
    }
    return Words.find(type, found.map(Code::word).orElse(cell))
        .orElseThrow(() -> refusal(aspect, own, cell));
  }

  private BadInputException refusal(Aspect aspect, List<Code> own, String cell) {
    String advice =
        own.isEmpty()
            ? ". Codes need a grading scheme, since labs number their grades in opposite"
                + " directions: give scheme= a file or one of "
                + String.join(", ", Schemes.names())
            : ", nor a code of the scheme '"
                + name
                + "' ("
                + own.stream().map(Code::code).distinct().collect(Collectors.joining(", "))
                + ")";
    return new BadInputException(
        "'" + cell + "' is not one of " + Words.list(aspect.words) + advice + ".");
  }

  /** Spreadsheets turn 3 into 3.0, and word processors a hyphen into a dash. */
  static String plain(String code) {
    return code.replaceAll("\\s", "")
        .replaceAll("[\u2212\u2013]", "-")
        .replaceFirst("(?<=\\d)\\.0+$", "")
        .toLowerCase(Locale.ROOT);
  }
}
