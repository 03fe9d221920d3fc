package org.flukeprint.match;

import org.flukeprint.match.edge.Comparison;

/** The kinds of evidence that two edges are one. A weight for each makes a log likelihood ratio. */
public enum Term {
  /** Always 1. */
  CONSTANT,
  /** How closely the reliefs agree, with rare stretches counting most. */
  AGREEMENT,
  /** How much relief there is to agree on. */
  SHARED_RELIEF,
  SHARED_NOTCHES,
  GAINED_NOTCHES,
  LOST_NOTCHES,
  /** How far apart the outlines stay after the fit. */
  TRAILING_GAP,
  LEADING_GAP,
  /** How far the fit had to squeeze one outline. */
  DISTORTION;

  private static final double QUIET_ENERGY = 5;
  private static final double USUAL_GAP = 0.005;
  private static final double GAP_FLOOR = 0.001;
  private static final double CLOSEST_AGREEMENT = 0.97;

  boolean speaksForMatch() {
    return this == AGREEMENT || this == SHARED_RELIEF || this == SHARED_NOTCHES;
  }

  /** The value of each term, by ordinal. */
  static double[] measure(Comparison comparison, double[] rarity) {
    double shared = 0;
    double energy = QUIET_ENERGY;
    for (int stretch = 0; stretch < rarity.length; stretch++) {
      shared += rarity[stretch] * comparison.shared(stretch);
      energy += rarity[stretch] * comparison.energy(stretch);
    }
    double likeness = CLOSEST_AGREEMENT * shared / energy;
    double agreement =
        0.5 * Math.log((1 + likeness) / (1 - likeness)) * Math.sqrt(comparison.length());
    return new double[] {
      1,
      agreement,
      likeness * Math.log1p(energy / 100),
      Math.sqrt(comparison.sharedNotchStrength()),
      comparison.gainedNotches(),
      Math.sqrt(Math.max(0, comparison.lostNotchStrength())),
      gap(comparison.trailingGap()),
      gap(comparison.leadingGap()),
      comparison.distortion() * comparison.distortion()
    };
  }

  private static double gap(double distance) {
    return Math.log((distance + GAP_FLOOR) / USUAL_GAP);
  }
}
