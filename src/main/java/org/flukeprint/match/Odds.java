package org.flukeprint.match;

import java.util.Arrays;
import org.flukeprint.core.Quality;

/** The arithmetic from evidence to probability. */
final class Odds {
  /** Before any fin of a batch has been seen, it is as likely new as known. */
  static final double EVEN = 0.5;

  /** However small the catalogue, so many animals may be missing from it. */
  private static final double FEWEST_UNSEEN = 10;

  /** The ceiling where no mark is known to be shared: likely, but never certain. */
  static final double MOST_WITHOUT_MARKS = 0.98;

  /** Clean fins have so many doubles that no likeness makes them more than possible. */
  static final double MOST_FOR_CLEAN_FINS = 0.85;

  private static final int POOLED = 3;
  private static final double SOFTNESS = 2;

  private Odds() {}

  /**
   * The summed weight of animals that missed the shortlist, which a poor picture cannot rule out.
   */
  static double unlisted(int animals, Quality quality) {
    return Math.max(0, animals) * Math.exp(Scoring.lowest(quality));
  }

  /** The weight of "a new animal", against a weight of 1 for each known one. */
  static double unseen(int known, double newShare) {
    return Math.max(FEWEST_UNSEEN, known * newShare / (1 - newShare));
  }

  /**
   * The evidence for an animal from that for its fins: a soft mean of the best few, so that a lone
   * link counts for less than several, and the poor photos of a well-known animal count for
   * nothing.
   *
   * @param fins how many it has, compared or not
   */
  static double pooled(double[] evidence, int fins) {
    if (fins <= 1 && evidence.length == 1) {
      return evidence[0];
    }
    double[] rising = evidence.clone();
    Arrays.sort(rising);
    int count = Math.max(1, Math.min(POOLED, fins));
    double best = rising[rising.length - 1];
    double sum = 0;
    for (int i = 1; i <= count; i++) {
      sum +=
          Math.exp(
              ((i <= rising.length ? rising[rising.length - i] : Scoring.LOWEST) - best)
                  / SOFTNESS);
    }
    return best + SOFTNESS * Math.log(sum / count);
  }

  static double logSum(double first, double second) {
    return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
  }
}
