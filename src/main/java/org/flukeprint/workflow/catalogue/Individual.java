package org.flukeprint.workflow.catalogue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Words;
import org.flukeprint.study.Sighting;

/**
 * One entry of the catalogue.
 *
 * @param named whether a person gave the name
 * @param sightings by date, undated ones last
 * @param portrait the fin that shows it best
 */
public record Individual(
    String name,
    boolean named,
    List<Sighting> sightings,
    Optional<Sighting> portrait,
    Optional<Distinctiveness> distinctiveness) {
  /** The days on which it was seen, in order. */
  public List<LocalDate> dates() {
    return sightings.stream()
        .flatMap(sighting -> sighting.facts().date().stream())
        .distinct()
        .toList();
  }

  /** Such as "3 days, 2019-05-02 to 2021-06-30". */
  public String seen() {
    List<LocalDate> dates = dates();
    if (dates.size() < 2) {
      return dates.isEmpty() ? "undated" : dates.get(0).toString();
    }
    return Words.count(dates.size(), "day")
        + ", "
        + dates.get(0)
        + " to "
        + dates.get(dates.size() - 1);
  }
}
