package org.flukeprint.fiji.browse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.flukeprint.study.Decision;
import org.flukeprint.study.Study;
import org.flukeprint.workflow.catalogue.CatalogueEdits;
import org.flukeprint.workflow.catalogue.Doubt;
import org.flukeprint.workflow.catalogue.Doubts;
import org.flukeprint.workflow.catalogue.Individual;
import org.flukeprint.workflow.catalogue.Register;

/**
 * Everything that the catalogue window shows, read at one moment.
 *
 * @param people what people have said, which is what edits change
 * @param proposed the same with the matcher's unreviewed proposals
 */
record Shelf(
    Register people,
    Register proposed,
    Map<Shelf.Scope, List<Individual>> entries,
    List<Doubt> contradictions,
    List<Decision> history,
    List<Integer> years) {
  /** Which entries to list. */
  enum Scope {
    ALL("Named and proposed"),
    NAMED("Named by people"),
    UNPLACED("Fins without an animal");

    private final String label;

    Scope(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  static Shelf of(Study study, CatalogueEdits edits) {
    Register people = Register.of(study);
    Register proposed = people.survey().proposals().isEmpty() ? people : people.withProposals();
    List<Integer> years =
        people.survey().sightings().stream()
            .flatMap(sighting -> sighting.facts().date().stream())
            .map(LocalDate::getYear)
            .distinct()
            .sorted()
            .toList();
    return new Shelf(
        people,
        proposed,
        Map.of(
            Scope.ALL,
            proposed.animals(),
            Scope.NAMED,
            people.animals(),
            Scope.UNPLACED,
            proposed.unplaced()),
        Doubts.contradictions(people),
        edits.history(),
        years);
  }

  Register register(Scope scope) {
    return scope == Scope.NAMED ? people : proposed;
  }
}
