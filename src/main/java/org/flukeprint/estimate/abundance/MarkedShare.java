package org.flukeprint.estimate.abundance;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** The share of animals marked well enough to enter the histories, with its standard error. */
public record MarkedShare(double share, double se) {
  /** How the share's variance is found. */
  public enum Variance {
    /** From how the share differs between encounters, and never less than the binomial. */
    ENCOUNTER,
    /** As if every fin were drawn independently, as in Boys et al. (2019). */
    BINOMIAL
  }

  /** The fins of one encounter in good photos, and how many of them are marked. */
  public record Tally(int marked, int fins) {}

  public MarkedShare {
    if (!(share > 0 && share <= 1 && se >= 0)) {
      throw new IllegalArgumentException("a marked share of " + share + " with error " + se);
    }
  }

  /** Empty when no fin is marked. */
  public static Optional<MarkedShare> of(Collection<Tally> encounters, Variance variance) {
    List<Tally> used = encounters.stream().filter(tally -> tally.fins > 0).toList();
    double marked = used.stream().mapToLong(Tally::marked).sum();
    double fins = used.stream().mapToLong(Tally::fins).sum();
    if (marked == 0) {
      return Optional.empty();
    }
    double share = marked / fins;
    double binomial = share * (1 - share) / fins;
    double between =
        variance == Variance.ENCOUNTER && used.size() > 1 ? jackknife(used, marked, fins) : 0;
    return Optional.of(new MarkedShare(share, Math.sqrt(Math.max(binomial, between))));
  }

  /** All animals, marked or not, by the formula of Urian et al. (2015). */
  public Abundance total(Abundance marked) {
    double total = marked.estimate() / share;
    return Abundance.logNormal(total, Math.hypot(marked.se() / share, total * se / share));
  }

  /** Leaves out one encounter at a time, which stays honest when a few large groups dominate. */
  private static double jackknife(List<Tally> encounters, double marked, double fins) {
    double[] shares =
        encounters.stream()
            .mapToDouble(tally -> (marked - tally.marked) / (fins - tally.fins))
            .toArray();
    return (shares.length - 1) * StatUtils.populationVariance(shares);
  }
}
