package org.flukeprint.workflow.catalogue;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.SightingFacts;

/**
 * What to look for in the catalogue.
 *
 * @param words all of which must occur in an animal's name, photos, dates, encounters, notes or
 *     extra columns
 */
public record IndividualFilter(
    String words, Optional<Distinctiveness> lowest, OptionalInt year, Resighting resighting)
    implements Predicate<Individual> {
  /** On how many days an animal was seen. */
  public enum Resighting {
    ANY,
    ONCE,
    AGAIN
  }

  @Override
  public boolean test(Individual animal) {
    if (lowest.isPresent()
        && animal.distinctiveness().filter(marks -> marks.atLeast(lowest.get())).isEmpty()) {
      return false;
    }
    if (year.isPresent()
        && animal.dates().stream().noneMatch(date -> date.getYear() == year.getAsInt())) {
      return false;
    }
    if (resighting != Resighting.ANY
        && (animal.dates().size() > 1) != (resighting == Resighting.AGAIN)) {
      return false;
    }
    return words.isBlank()
        || Pattern.compile("\\s+")
            .splitAsStream(Names.folded(words))
            .allMatch(text(animal)::contains);
  }

  private static String text(Individual animal) {
    StringJoiner text = new StringJoiner("\n").add(animal.name());
    for (Sighting sighting : animal.sightings()) {
      SightingFacts facts = sighting.facts();
      text.add(sighting.photoPath())
          .add(facts.date().map(LocalDate::toString).orElse(""))
          .add(facts.encounter())
          .add(facts.photographer())
          .add(facts.notes());
      facts.extras().values().forEach(text::add);
    }
    return Names.folded(text.toString());
  }
}
