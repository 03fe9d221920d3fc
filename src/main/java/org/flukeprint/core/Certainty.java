package org.flukeprint.core;

import java.util.Arrays;
import java.util.Optional;

/** How sure a match is, surest first. */
public enum Certainty {
  CERTAIN(0.99),
  LIKELY(0.9),
  POSSIBLE(0.5);

  private final double lowestProbability;

  Certainty(double lowestProbability) {
    this.lowestProbability = lowestProbability;
  }

  /** Empty when the match is more likely wrong than right. */
  public static Optional<Certainty> of(double probability) {
    return Arrays.stream(values())
        .filter(level -> probability >= level.lowestProbability)
        .findFirst();
  }

  public double lowestProbability() {
    return lowestProbability;
  }

  public boolean atLeast(Certainty lowest) {
    return compareTo(lowest) <= 0;
  }
}
