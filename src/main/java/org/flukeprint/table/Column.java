package org.flukeprint.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column that a reader expects. Headers match whatever their case, accents, spaces and
 * punctuation.
 *
 * @param spellings the name and then its synonyms; where a table has several, the earliest wins
 * @param holdsDates whether its cells help to tell day from month in the table's other dates
 */
public record Column(List<String> spellings, boolean isRequired, boolean holdsDates) {
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");

  public Column {
    spellings = List.copyOf(spellings);
  }

  public static Column required(String... spellings) {
    return new Column(List.of(spellings), true, false);
  }

  public static Column optional(String... spellings) {
    return new Column(List.of(spellings), false, false);
  }

  public Column ofDates() {
    return new Column(spellings, isRequired, true);
  }

  public String name() {
    return spellings.get(0);
  }

  /** The form in which headers are compared. */
  public static String plain(String header) {
    return DECORATION
        .matcher(Normalizer.normalize(header, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }
}
