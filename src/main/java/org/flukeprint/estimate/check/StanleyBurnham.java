package org.flukeprint.estimate.check;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.flukeprint.estimate.summary.Counts;

/** The parts of Stanley and Burnham's test of closure, for occasions that all have captures. */
final class StanleyBurnham {
  private static final double LARGEST_MULTIPLE = 1e6;
  private static final int MOST_STEPS = 500;

  private final Counts counts;

  StanleyBurnham(Counts counts) {
    this.counts = counts;
  }

  /**
   * Without recruitment, marked and unmarked animals yet to be seen are equally likely seen now.
   */
  ChiSquare additions() {
    return overInnerOccasions(
        occasion ->
            new TwoRows(
                resighted(occasion),
                counts.missed(occasion),
                counts.firstSeen(occasion),
                counts.animals() - counts.known(occasion)));
  }

  /** Without mortality, the marked animals missed now are seen later as often as those seen now. */
  ChiSquare losses() {
    return overInnerOccasions(
        occasion -> {
          int marked =
              IntStream.range(0, occasion)
                  .map(before -> counts.released(before) - resighted(before))
                  .sum();
          int missedAndSeenLater = counts.missed(occasion);
          return new TwoRows(
              missedAndSeenLater,
              marked - resighted(occasion) - missedAndSeenLater,
              counts.seenAgain(occasion),
              counts.released(occasion) - counts.seenAgain(occasion));
        });
  }

  /**
   * How far the captures and later recaptures of each occasion lie from those expected under Mt.
   */
  ChiSquare closedAgainstNoRecruitment() {
    if (counts.occasions() < 3 || counts.recaptures() == 0) {
      return ChiSquare.NONE;
    }
    double size = sizeUnderMt();
    double missedLater = 1;
    double statistic = 0;
    int df = -1;
    for (int occasion = counts.occasions() - 2; occasion >= 0; occasion--) {
      missedLater *= 1 - counts.seen(occasion + 1) / size;
      double chance = counts.seen(occasion) / size;
      double yetToBeSeen =
          counts.seen(occasion)
              + counts.missed(occasion)
              + counts.animals()
              - counts.known(occasion);
      double misfit =
          TwoRows.binomialMisfit(
                  counts.seenAgain(occasion), counts.released(occasion), 1 - missedLater)
              + TwoRows.binomialMisfit(
                  counts.seen(occasion), yetToBeSeen, chance / (1 - (1 - chance) * missedLater));
      if (Double.isFinite(misfit)) {
        statistic += misfit;
        df++;
      }
    }
    return df > 0 ? new ChiSquare(statistic, df) : ChiSquare.NONE;
  }

  private int resighted(int occasion) {
    return counts.seen(occasion) - counts.firstSeen(occasion);
  }

  private ChiSquare overInnerOccasions(IntFunction<TwoRows> table) {
    return ChiSquare.sum(
        IntStream.range(1, counts.occasions() - 1).mapToObj(table).map(TwoRows::testUnlessSparse));
  }

  private double sizeUnderMt() {
    double least = counts.animals();
    double most = least * LARGEST_MULTIPLE;
    if (slope(least) <= 0) {
      return least;
    }
    return slope(most) >= 0 ? most : new BrentSolver().solve(MOST_STEPS, this::slope, least, most);
  }

  /** Of the profile log-likelihood of Mt, at this population size. */
  private double slope(double size) {
    return Gamma.digamma(size + 1)
        - Gamma.digamma(size - counts.animals() + 1)
        + IntStream.range(0, counts.occasions())
            .mapToDouble(occasion -> Math.log1p(-counts.seen(occasion) / size))
            .sum();
  }
}
