package org.flukeprint.workflow.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Certainty;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Quality;
import org.flukeprint.core.Words;
import org.flukeprint.grade.Grade;
import org.flukeprint.match.Proposal;
import org.flukeprint.study.Claim;
import org.flukeprint.study.Sighting;
import org.flukeprint.table.Cells;
import org.flukeprint.workflow.catalogue.Register;

/** The proposals of at least some probability, as claims. None of them overrules a person. */
public final class Acceptance {
  private final Answers answers;
  private final double lowest;
  private final Map<Long, Proposal> proposals = new HashMap<>();
  private final List<Claim> claims = new ArrayList<>();
  private int named;

  Acceptance(Answers answers, double lowest, boolean newAnimals) {
    if (!(lowest >= Certainty.POSSIBLE.lowestProbability() && lowest <= 1)) {
      throw new BadInputException(
          "The probability must lie between 0.5 and 1, as a match below that is more likely wrong"
              + " than right.");
    }
    this.answers = answers;
    this.lowest = lowest;
    List<Proposal> all = answers.register().survey().proposals();
    all.forEach(proposal -> proposals.put(proposal.sighting(), proposal));
    for (Proposal proposal : all) {
      if (proposal.probability() < lowest || !answers.isOpen(proposal.sighting())) {
        continue;
      }
      if (!proposal.provisional() || proposal.linkedTo().isPresent()) {
        match(proposal).ifPresent(claims::add);
      } else if (newAnimals
          && couldBeRecognised(answers.register().survey().gradeOf(proposal.sighting()))) {
        Sighting fin = answers.register().sighting(proposal.sighting()).orElseThrow();
        claims.add(Claim.named(fin.id(), answers.register().freshName(fin), Certainty.CERTAIN));
        named++;
      }
    }
  }

  /** Such as "12 matches and 3 new animals of probability 0.99 or more". */
  public String describe() {
    int matches = claims.size() - named;
    return matches
        + (matches == 1 ? " match" : " matches")
        + (named > 0 ? " and " + Words.count(named, "new animal") : "")
        + " of probability "
        + Cells.text(lowest, 6)
        + " or more";
  }

  List<Claim> claims() {
    return claims;
  }

  /** A poor photo or a clean fin matches nothing, whether or not the animal is known. */
  private static boolean couldBeRecognised(Grade grade) {
    return !grade.quality().equals(Optional.of(Quality.POOR))
        && grade.distinctiveness().map(marks -> marks.atLeast(Distinctiveness.SLIGHT)).orElse(true);
  }

  /**
   * Follows the fins that it hangs on to their root, whose name may have changed since the matcher
   * ran.
   */
  private Optional<Claim> match(Proposal proposal) {
    List<Long> path = pathToRoot(proposal);
    Register register = answers.register();
    long root = path.get(path.size() - 1);
    if (proposals.containsKey(root)
        && !proposals.get(root).provisional()
        && proposals.get(root).linkedTo().isEmpty()) {
      // The tree hangs on a name, with no named fin in it.
      if (!register.isNamed(proposal.individual())) {
        return Optional.empty();
      }
      root =
          register.members(proposal.individual()).stream()
              .min(Comparator.comparing(register::certaintyOf))
              .orElseThrow();
    }
    long anchor = root;
    boolean contradicted =
        register.sighting(anchor).isEmpty()
            || answers.groupOf(proposal.sighting()).contains(anchor)
            || path.stream()
                .filter(fin -> fin != anchor)
                .anyMatch(
                    fin ->
                        register.sighting(fin).isEmpty()
                            || answers.areJudgedApart(fin, anchor)
                            || answers.areSideBySide(fin, anchor)
                            || (fin != proposal.sighting()
                                && answers.areJudgedApart(proposal.sighting(), fin))
                            || (!answers.isOpen(fin) && !answers.groupOf(anchor).contains(fin)));
    return contradicted
        ? Optional.empty()
        : Optional.of(
            Claim.same(
                    proposal.sighting(),
                    answers.subjectFor(anchor),
                    Certainty.of(proposal.probability()).orElseThrow())
                .withProbability(proposal.probability()));
  }

  private List<Long> pathToRoot(Proposal proposal) {
    Set<Long> path = new LinkedHashSet<>(List.of(proposal.sighting()));
    Proposal step = proposal;
    while (step != null && step.linkedTo().isPresent() && path.add(step.linkedTo().getAsLong())) {
      step = proposals.get(step.linkedTo().getAsLong());
    }
    return List.copyOf(path);
  }
}
