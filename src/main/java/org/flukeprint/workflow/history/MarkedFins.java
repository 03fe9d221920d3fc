package org.flukeprint.workflow.history;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.estimate.abundance.MarkedShare.Tally;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Exclusion;
import org.flukeprint.history.Filter;
import org.flukeprint.history.Sample;
import org.flukeprint.history.Survey;
import org.flukeprint.study.Sighting;

/**
 * Counts the marked and unmarked fins of each encounter. A fin is marked if its animal enters the
 * histories, or would if it were identified. Repeat photos count again, on both sides, since those
 * of an unmarked animal cannot be recognised as repeats.
 */
public final class MarkedFins {
  private record Encounter(int occasion, LocalDate date, String name) {}

  private final Map<Encounter, Tally> tallies = new LinkedHashMap<>();

  /** Counts the fins whose quality and extent pass the filter, and whose picture can tell. */
  public MarkedFins(StudyHistories study, Catalogue catalogue, Filter filter) {
    Sample sample = study.builder().sample(catalogue, filter);
    Survey survey = study.survey();
    if (survey.grades().values().stream().allMatch(grade -> grade.distinctiveness().isEmpty())) {
      return;
    }
    for (Sighting sighting : survey.sightings()) {
      isMarked(
              sample.excluded().get(sighting.id()),
              survey.gradeOf(sighting.id()).distinctiveness(),
              filter)
          .ifPresent(
              marked -> {
                LocalDate date = sighting.facts().date().orElseThrow();
                Encounter encounter =
                    new Encounter(
                        study.occasions().indexOf(date).orElseThrow(),
                        date,
                        sighting.facts().encounter());
                tallies.merge(
                    encounter,
                    new Tally(marked ? 1 : 0, 1),
                    (sum, one) -> new Tally(sum.marked() + one.marked(), sum.fins() + 1));
              });
    }
  }

  /** One for each encounter; a day counts as one where none is named. */
  public List<Tally> tallies() {
    return List.copyOf(tallies.values());
  }

  /** Those of these occasions, which are counted from 0. */
  public List<Tally> tallies(Collection<Integer> occasions) {
    return tallies.entrySet().stream()
        .filter(entry -> occasions.contains(entry.getKey().occasion))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static Optional<Boolean> isMarked(
      Exclusion reason, Optional<Distinctiveness> own, Filter filter) {
    if (own.equals(Optional.of(Distinctiveness.UNKNOWN))) {
      return Optional.empty();
    }
    if (reason == null || reason == Exclusion.DISTINCTIVENESS) {
      return Optional.of(reason == null);
    }
    boolean unnamed = reason == Exclusion.UNIDENTIFIED || reason == Exclusion.NO_FIN;
    return own.filter(word -> unnamed).map(word -> word.atLeast(filter.distinctiveness()));
  }
}
