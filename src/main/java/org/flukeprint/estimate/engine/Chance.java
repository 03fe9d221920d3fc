package org.flukeprint.estimate.engine;

import org.flukeprint.estimate.graph.Real;

/**
 * A probability and its complement, each computed without subtraction so that neither loses digits.
 */
public record Chance(Real yes, Real no) {
  public static final Chance NEVER = new Chance(Real.ZERO, Real.ONE);

  public static Chance of(Real probability) {
    return new Chance(probability, probability.complement());
  }

  public Real when(boolean happened) {
    return happened ? yes : no;
  }
}
