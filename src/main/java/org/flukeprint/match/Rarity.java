package org.flukeprint.match;

import java.util.Arrays;
import java.util.List;
import org.flukeprint.match.edge.Comparison;

/** Weighs each stretch of a query's edge by how few of its rivals look the same there. */
final class Rarity {
  private static final int FEWEST_RIVALS = 6;
  private static final double STRENGTH = 0.7;

  private Rarity() {}

  /** The weights average 1 over the edge's relief, so they move evidence about but add none. */
  static double[] among(List<Comparison> rivals) {
    double[] weights = new double[rivals.get(0).stretches()];
    Arrays.fill(weights, 1);
    if (rivals.size() < FEWEST_RIVALS) {
      return weights;
    }
    double weighted = 1;
    double total = 1;
    for (int stretch = 0; stretch < weights.length; stretch++) {
      double likeness = 0;
      double energy = 0;
      for (Comparison rival : rivals) {
        likeness += rival.likeness(stretch) / rivals.size();
        energy += rival.energy(stretch) / rivals.size();
      }
      weights[stretch] = 1 - STRENGTH * Math.max(0, likeness);
      weighted += weights[stretch] * energy;
      total += energy;
    }
    for (int stretch = 0; stretch < weights.length; stretch++) {
      weights[stretch] *= total / weighted;
    }
    return weights;
  }
}
