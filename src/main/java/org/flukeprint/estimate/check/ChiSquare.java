package org.flukeprint.estimate.check;

import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/** A statistic with a chi-square distribution. Without degrees of freedom there is no test. */
public record ChiSquare(double statistic, int df) {
  public static final ChiSquare NONE = new ChiSquare(0, 0);

  public static ChiSquare sum(Stream<ChiSquare> independent) {
    return independent.reduce(NONE, ChiSquare::plus);
  }

  public ChiSquare plus(ChiSquare other) {
    return new ChiSquare(statistic + other.statistic, df + other.df);
  }

  public ChiSquare minus(ChiSquare part) {
    return new ChiSquare(Math.max(0, statistic - part.statistic), df - part.df);
  }

  /** The upper tail; NaN when there is no test. */
  public double p() {
    return df > 0 ? Gamma.regularizedGammaQ(df / 2.0, statistic / 2) : Double.NaN;
  }
}
