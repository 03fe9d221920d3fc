package org.flukeprint.history;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.flukeprint.core.Certainty;
import org.flukeprint.study.Claim;
import org.flukeprint.study.Judgement;

/** How several analysts' votes on one pair become one claim. */
public enum Consensus {
  MEAN,
  MAJORITY,
  UNANIMOUS;

  public Claim of(List<Judgement> votes) {
    List<Claim> claims =
        votes.stream()
            .map(Judgement::claim)
            .sorted(Comparator.comparingDouble(Consensus::probability))
            .toList();
    Claim first = claims.get(0);
    if (this != MEAN || claims.size() == 1) {
      return this == MAJORITY ? claims.get((claims.size() - 1) / 2) : first;
    }
    double mean = claims.stream().mapToDouble(Consensus::probability).average().orElseThrow();
    return new Claim(
        first.sighting(), first.subject(), Certainty.of(mean), OptionalDouble.of(mean));
  }

  /** The claim's own figure, else about the middle of the range that its word stands for. */
  public static double probability(Claim claim) {
    return claim
        .probability()
        .orElseGet(
            () ->
                claim
                    .certainty()
                    .map(
                        word ->
                            switch (word) {
                              case CERTAIN -> 1.0;
                              case LIKELY -> 0.95;
                              case POSSIBLE -> 0.7;
                            })
                    .orElse(0.0));
  }
}
