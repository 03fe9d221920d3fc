package org.flukeprint.estimate.graph;

import java.util.Arrays;

/**
 * log((x + 1)...(x + n)) and its derivatives. A difference of two log-gammas loses every digit when
 * x runs off to infinity, as the number never seen does in data without recaptures.
 */
final class RisingFactorial {
  /** From here on Stirling's series is exact to rounding. */
  private static final int DIRECT_FACTORS = 60;

  private RisingFactorial() {}

  static void log(double x, int factors, double[] result) {
    Arrays.fill(result, 0);
    for (int i = 1; i <= Math.min(factors, DIRECT_FACTORS); i++) {
      result[0] += Math.log(x + i);
      result[1] += 1 / (x + i);
      result[2] -= 1 / ((x + i) * (x + i));
    }
    if (factors > DIRECT_FACTORS) {
      int rest = factors - DIRECT_FACTORS;
      double low = x + DIRECT_FACTORS + 1;
      double high = low + rest;
      double logRatio = Math.log1p(rest / low);
      result[0] += (low - 0.5) * logRatio + rest * (Math.log(high) - 1);
      result[1] += logRatio + rest / (2 * low * high);
      result[2] -= rest / (low * high) * (1 + (low + high) / (2 * low * high));
      addSeries(high, 1, result);
      addSeries(low, -1, result);
    }
  }

  private static void addSeries(double x, int sign, double[] result) {
    double small = 1 / (x * x);
    result[0] += sign / x * (1.0 / 12 - small * (1.0 / 360 - small / 1260));
    result[1] -= sign * small * (1.0 / 12 - small * (1.0 / 120 - small / 252));
    result[2] += sign * small / x * (1.0 / 6 - small * (1.0 / 30 - small / 42));
  }
}
