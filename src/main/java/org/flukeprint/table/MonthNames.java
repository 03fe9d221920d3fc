package org.flukeprint.table;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The months' names and their beginnings, in the languages of most labs, whatever the locale. */
public final class MonthNames {
  private static final List<String> LANGUAGES =
      List.of("en", "es", "pt", "fr", "de", "it", "nl", "da", "nb", "sv", "is");
  private static final int SHORTEST = 3;
  private static final Map<String, Set<Month>> BY_BEGINNING = beginnings();

  private MonthNames() {}

  /** From 1 to 12; empty if the word names no month, or could name two. */
  public static Optional<Integer> numberOf(String word) {
    Set<Month> months = BY_BEGINNING.getOrDefault(Column.plain(word), Set.of());
    return months.size() == 1 ? Optional.of(months.iterator().next().getValue()) : Optional.empty();
  }

  private static Map<String, Set<Month>> beginnings() {
    Map<String, Set<Month>> months =
        new HashMap<>(Map.of("mrz", EnumSet.of(Month.MARCH), "mrt", EnumSet.of(Month.MARCH)));
    for (String language : LANGUAGES) {
      for (Month month : Month.values()) {
        String name =
            Column.plain(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)));
        for (int length = SHORTEST; length <= name.length(); length++) {
          months
              .computeIfAbsent(name.substring(0, length), key -> EnumSet.noneOf(Month.class))
              .add(month);
        }
      }
    }
    return months;
  }
}
