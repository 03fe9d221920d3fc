package org.flukeprint.estimate.abundance;

import java.util.Arrays;
import java.util.Optional;
import org.flukeprint.estimate.summary.Counts;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/**
 * Chao's estimators for a closed population whose animals differ in how easily they are seen. Each
 * is empty when no animal was seen twice.
 */
public final class Chao {
  private static final double STEP = 1e-4;

  private Chao() {}

  /** The moment estimator for model Mh, which is a lower bound. */
  public static Optional<Abundance> mh(Histories histories) {
    Counts counts = new Counts(histories);
    if (counts.recaptures() == 0) {
      return Optional.empty();
    }
    double seen = counts.animals();
    double once = counts.seenTimes(1);
    double twice = counts.seenTimes(2);
    if (twice == 0) {
      double unseen = once * (once - 1) / 2;
      double variance =
          unseen + once * Math.pow(2 * once - 1, 2) / 4 - Math.pow(once, 4) / (4 * (seen + unseen));
      return Optional.of(Abundance.above(seen, seen + unseen, Math.sqrt(Math.max(0, variance))));
    }
    double ratio = once / twice;
    double variance = twice * ratio * ratio * (ratio * ratio / 4 + ratio + 0.5);
    return Optional.of(Abundance.above(seen, seen + once * ratio / 2, Math.sqrt(variance)));
  }

  /** The sample-coverage estimator for model Mth, with coverage from the animals seen once. */
  public static Optional<Abundance> mth(Histories histories) {
    return byCoverage(histories, 0);
  }

  /** As {@link #mth}, with the coverage corrected for bias by the animals seen twice. */
  public static Optional<Abundance> mthCorrected(Histories histories) {
    return byCoverage(histories, 2.0 / (histories.occasions() - 1));
  }

  /** The variance is by the delta method, taking the counts of the histories as multinomial. */
  private static Optional<Abundance> byCoverage(Histories histories, double twiceWeight) {
    Sample sample = new Sample(histories.occasions(), twiceWeight);
    histories.rows().forEach(row -> sample.add(row, row.count()));
    if (sample.captures == sample.animals) {
      return Optional.empty();
    }
    double seen = sample.animals;
    double estimate = sample.estimate();
    if (estimate <= seen) {
      return Optional.of(Abundance.above(seen, seen, 0));
    }
    double slopes = 0;
    double squares = 0;
    for (History row : histories.rows()) {
      double slope = sample.slope(row);
      slopes += row.count() * slope;
      squares += row.count() * slope * slope;
    }
    return Optional.of(
        Abundance.above(
            seen, estimate, Math.sqrt(Math.max(0, squares - slopes * slopes / estimate))));
  }

  /** The sums that the coverage estimator is made of. */
  private static final class Sample {
    private final double[] byOccasion;
    private final double twiceWeight;
    private double animals;
    private double once;
    private double twice;
    private double captures;
    private double capturePairs;

    Sample(int occasions, double twiceWeight) {
      this.byOccasion = new double[occasions];
      this.twiceWeight = twiceWeight;
    }

    void add(History row, double weight) {
      int times = row.captures();
      animals += weight;
      once += times == 1 ? weight : 0;
      twice += times == 2 ? weight : 0;
      captures += weight * times;
      capturePairs += weight * times * (times - 1);
      for (int occasion = 0; occasion < byOccasion.length; occasion++) {
        byOccasion[occasion] += row.seen(occasion) ? weight : 0;
      }
    }

    double estimate() {
      double coverage = 1 - (once - twiceWeight * twice) / captures;
      double occasionPairs =
          captures * captures - Arrays.stream(byOccasion).map(count -> count * count).sum();
      double squaredVariation = Math.max(0, animals / coverage * capturePairs / occasionPairs - 1);
      return (animals + once * squaredVariation) / coverage;
    }

    /** How the estimate changes with the number of animals that have this history. */
    double slope(History row) {
      add(row, STEP);
      double above = estimate();
      add(row, -2 * STEP);
      double below = estimate();
      add(row, STEP);
      return (above - below) / (2 * STEP);
    }
  }
}
