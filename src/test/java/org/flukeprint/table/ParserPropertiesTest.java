package org.flukeprint.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.csv.CSVFormat;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.core.ScratchFolder;

class ParserPropertiesTest {
  private static final Column NAME = Column.required("name");
  private static final Column NOTE = Column.required("note");

  @Provide
  Arbitrary<String> cells() {
    return Arbitraries.strings()
        .withChars("aZ07é鯨,;\t|\"'=-\n ")
        .ofMaxLength(8)
        .map(text -> "x" + text + "x");
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("00112239-/.:, TZmarpe+٣").ofMaxLength(22);
  }

  @Provide
  Arbitrary<String> brokenTables() {
    return Arbitraries.strings().withChars(",;\t\"\n\r a\0ÿþPK").ofMaxLength(40);
  }

  @Property(seed = "1", tries = 150)
  void anyCellSurvivesAnySeparatorAndEncoding(
      @ForAll @Size(min = 1, max = 5) List<@net.jqwik.api.From("cells") String> cells,
      @ForAll @IntRange(max = 11) int style) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(",;\t|".charAt(style % 4)).get();
    String text =
        format.format("Note", "NAME")
            + "\r\n"
            + cells.stream()
                .map(cell -> format.format(cell, cell))
                .collect(Collectors.joining("\r\n"));
    InputTable table =
        read(
            text.getBytes(
                Charset.forName(List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM").get(style / 4))));
    assertEquals(cells, table.rows().stream().map(row -> row.text(NAME)).toList());
  }

  @Property(seed = "2", tries = 200)
  void aBrokenTableIsReadOrRefused(
      @ForAll("brokenTables") String rest, @ForAll boolean withHeader) {
    readsOrExplains(
        () ->
            read(((withHeader ? "name,note\n" : "") + rest).getBytes(StandardCharsets.ISO_8859_1)));
  }

  @Property(seed = "3", tries = 1000)
  void aDateIsReadRightlyOrNotAtAll(
      @ForAll @IntRange(min = -3000, max = 25_000) int day, @ForAll @IntRange(max = 9) int style) {
    LocalDate date = LocalDate.ofEpochDay(day);
    String spelling =
        List.of(
                "d/M/uuuu",
                "M/d/uuuu",
                "dd.MM.uu",
                "MM/dd/uu",
                "uu-MM-dd",
                "dd-MM-uu",
                "uuMMdd",
                "uuuuMMdd",
                "d MMM uu",
                "EEE, MMMM d, uuuu")
            .get(style);
    String text = DateTimeFormatter.ofPattern(spelling, Locale.ENGLISH).format(date);
    try {
      assertEquals(date, Dates.among(List.of(text), Optional.empty(), "").parse(text).date());
    } catch (BadInputException e) {
      assertTrue(style < 7 && e.getMessage().contains("may be"), e.getMessage());
    }
  }

  @Property(seed = "4", tries = 500)
  void aNumberIsReadWithEitherDecimalSign(@ForAll double number, @ForAll boolean comma) {
    String text = comma ? Double.toString(number).replace('.', ',') : Double.toString(number);
    assertEquals(number, new Numbers(List.of(text), comma).parse(text));
  }

  @Property(seed = "5", tries = 3000)
  void noiseNeverCrashesAParser(@ForAll("noise") String text) {
    readsOrExplains(() -> Dates.among(List.of(text), Optional.empty(), "").parse(text));
    readsOrExplains(() -> Times.parse(text));
    readsOrExplains(() -> new Numbers(List.of(text), false).parse(text));
  }

  private static void readsOrExplains(Supplier<?> parser) {
    try {
      assertNotNull(parser.get());
    } catch (BadInputException e) {
      assertFalse(e.getMessage().isBlank());
    }
  }

  private static InputTable read(byte[] content) {
    try (ScratchFolder scratch = new ScratchFolder()) {
      return TableReader.read(
          OutputFiles.write(scratch.path().resolve("t.csv"), stream -> stream.write(content)),
          NAME,
          NOTE);
    }
  }
}
