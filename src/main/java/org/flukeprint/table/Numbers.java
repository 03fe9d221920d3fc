package org.flukeprint.table;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flukeprint.core.BadInputException;

/** Reads the numbers of one column, whose cells together say what a comma and a point mean. */
final class Numbers {
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");
  private static final int LONGEST = 60;

  private final boolean pointsSeen;
  private final boolean commasSeen;
  private final boolean allNumbers;
  private final boolean semicolons;

  /** A file with {@code semicolons} between its cells comes from where commas are decimal. */
  Numbers(Collection<String> cells, boolean semicolons) {
    this.semicolons = semicolons;
    pointsSeen = cells.stream().anyMatch(cell -> fits(WITH_POINT, cell) && !fits(WITH_COMMA, cell));
    commasSeen = cells.stream().anyMatch(cell -> fits(WITH_COMMA, cell) && !fits(WITH_POINT, cell));
    allNumbers = cells.stream().allMatch(cell -> fits(WITH_POINT, cell) || fits(WITH_COMMA, cell));
  }

  double parse(String text) {
    if (!fits(WITH_POINT, text) && !fits(WITH_COMMA, text)) {
      throw new BadInputException("'" + text + "' is not a number.");
    }
    double number =
        Double.parseDouble(
            plain(text)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "'"
                                + text
                                + "' may have decimals or thousands. Write it with a decimal point"
                                + " and no other separator.")));
    if (Double.isInfinite(number)) {
      throw new BadInputException("'" + text + "' is too large.");
    }
    return number;
  }

  /** The plain spelling, if the whole column is numbers and this one is clear; else the text. */
  String withPoint(String text) {
    return allNumbers ? plain(text).orElse(text) : text;
  }

  private Optional<String> plain(String text) {
    boolean point = fits(WITH_POINT, text);
    if (point && fits(WITH_COMMA, text)) {
      if (text.contains(",")) {
        if (pointsSeen || !(commasSeen || semicolons)) {
          return Optional.empty();
        }
        point = false;
      } else if (text.contains(".") && commasSeen) {
        return Optional.empty();
      }
    }
    String digits = text.replace('−', '-').replace(" ", "").replace("'", "");
    return Optional.of(point ? digits.replace(",", "") : digits.replace(".", "").replace(',', '.'));
  }

  private static boolean fits(Pattern spelling, String text) {
    return text.length() <= LONGEST && spelling.matcher(text).matches();
  }

  private static Pattern spelling(String decimal, String thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}([ '" + thousands + "]\\d{3})+)";
    return Pattern.compile(
        "[-+−]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d+)?");
  }
}
