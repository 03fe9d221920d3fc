package org.flukeprint.simulate.matching;

import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.flukeprint.core.Quality;

/**
 * How a simulated matcher's scores arise, and what it believes of them. Different animals score 0
 * on average, with a standard deviation of 1; the same animal scores by the worse photo's quality.
 *
 * @param truth the mean score of a true match, by quality
 * @param belief the same, as the matcher has learned it
 */
public record ScoreModel(Map<Quality, Double> truth, Map<Quality, Double> belief) {
  private static final int TRAINING_PAIRS = 300;

  /** A matcher that learns from scores of other animals than those it will match. */
  public static ScoreModel learned(Map<Quality, Double> truth, RandomGenerator random) {
    Map<Quality, Double> belief = new EnumMap<>(truth);
    belief.replaceAll((quality, mean) -> mean + random.nextGaussian() / Math.sqrt(TRAINING_PAIRS));
    return new ScoreModel(truth, belief);
  }

  /** A matcher that learned from photos whose true matches scored so much higher. */
  public ScoreModel optimisticBy(double excess) {
    Map<Quality, Double> raised = new EnumMap<>(belief);
    raised.replaceAll((quality, mean) -> mean + excess);
    return new ScoreModel(truth, raised);
  }

  /**
   * Scores a pair, and gives the log of how much likelier the matcher finds that for one animal.
   */
  double evidence(boolean same, Quality one, Quality other, RandomGenerator random) {
    Quality worse = one.atLeast(other) ? other : one;
    double score = random.nextGaussian() + (same ? truth.get(worse) : 0);
    double mean = belief.get(worse);
    return mean * (score - mean / 2);
  }
}
