package org.flukeprint.study;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is known of a sighting besides who it was. Missing text is empty.
 *
 * @param date as written, in no time zone
 * @param extras the table's other columns, by name; also {@code latitude} and {@code longitude}
 */
public record SightingFacts(
    Optional<LocalDate> date,
    Optional<LocalTime> time,
    String encounter,
    String photographer,
    boolean calf,
    String notes,
    Map<String, String> extras) {
  /** The extra column in which a sighting without a photo keeps the name that the table gave. */
  public static final String LISTED_PHOTO = "listed_photo";

  public static final SightingFacts NONE =
      new SightingFacts(Optional.empty(), Optional.empty(), "", "", false, "", Map.of());

  public SightingFacts {
    extras = Map.copyOf(extras);
  }

  public static SightingFacts on(LocalDate date) {
    return new SightingFacts(Optional.of(date), Optional.empty(), "", "", false, "", Map.of());
  }

  /** What also holds for another animal in the same photo. */
  public SightingFacts ofCompanion() {
    Map<String, String> place = new HashMap<>(extras);
    place.keySet().retainAll(Set.of("latitude", "longitude"));
    return new SightingFacts(date, time, encounter, photographer, false, "", place);
  }

  /** An extra column's value, whatever the letter case of its name; empty if there is none. */
  public String extra(String column) {
    return extras.entrySet().stream()
        .filter(entry -> entry.getKey().equalsIgnoreCase(column))
        .map(Map.Entry::getValue)
        .sorted()
        .findFirst()
        .orElse("");
  }
}
