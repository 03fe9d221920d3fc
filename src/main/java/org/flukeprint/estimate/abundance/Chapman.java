package org.flukeprint.estimate.abundance;

import java.util.Optional;
import java.util.function.Predicate;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/**
 * Chapman's two-sample estimator, as in Ashe and Hammond (2022). Counts need not be whole, so that
 * corrected ones can be used.
 *
 * @param n1 animals in the first sample
 * @param n2 animals in the second
 * @param m2 animals in both
 */
public record Chapman(double n1, double n2, double m2) {
  public Chapman {
    if (!(m2 >= 0 && m2 <= Math.min(n1, n2))) {
      throw new IllegalArgumentException(
          m2 + " recaptures among " + n1 + " and " + n2 + " animals");
    }
  }

  /** From two occasions, counted from 0. Animals lost on the first are left out. */
  public static Chapman between(Histories histories, int first, int second) {
    return new Chapman(
        count(histories, row -> row.seen(first) && !(row.lost() && row.last() == first)),
        count(histories, row -> row.seen(second)),
        count(histories, row -> row.seen(first) && row.seen(second)));
  }

  /** Empty without recaptures: the formula then gives a number, but the data set no upper limit. */
  public Optional<Abundance> abundance() {
    if (m2 == 0) {
      return Optional.empty();
    }
    double product = (n1 + 1) * (n2 + 1);
    double variance = product * (n1 - m2) * (n2 - m2) / ((m2 + 1) * (m2 + 1) * (m2 + 2));
    return Optional.of(Abundance.logNormal(product / (m2 + 1) - 1, Math.sqrt(variance)));
  }

  private static int count(Histories histories, Predicate<History> wanted) {
    return histories.rows().stream().filter(wanted).mapToInt(History::count).sum();
  }
}
