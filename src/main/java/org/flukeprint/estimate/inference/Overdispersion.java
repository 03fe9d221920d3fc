package org.flukeprint.estimate.inference;

/**
 * How much more the data vary than a family's models allow.
 *
 * @param cHat as found; NaN when it was not estimated
 * @param source where it came from, as the end of a sentence
 * @param p of the bootstrap test of fit; NaN for other sources
 */
public record Overdispersion(double cHat, String source, double p) {
  static Overdispersion unknown(String why) {
    return new Overdispersion(Double.NaN, why, Double.NaN);
  }

  /** The factor used for variances and QAICc. Less variation than expected is not rewarded. */
  public double applied() {
    return cHat > 1 ? cHat : 1;
  }
}
