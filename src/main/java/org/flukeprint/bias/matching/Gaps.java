package org.flukeprint.bias.matching;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Link;
import org.flukeprint.history.Occasions;
import org.flukeprint.history.Survey;
import org.flukeprint.study.Subject;

/**
 * How the chance that two sightings are one animal depends on the time between them. Gaps are
 * classed by the number of occasions: 0, 1, 2 to 3, 4 to 7, and so on.
 */
final class Gaps {
  /** So many pairs of each class are assumed, beforehand, to show no dependence. */
  private static final double PRIOR_PAIRS = 4;

  private final Occasions occasions;
  private final Map<Long, LocalDate> dates = new HashMap<>();
  private final int classes;

  /** For each class, how much commoner resightings are than overall, and on how many pairs. */
  static final class Weights {
    final double[] values;
    private final double[] pairs;

    Weights(double[] values, double[] pairs) {
      this.values = values;
      this.pairs = pairs;
    }

    double[] draw(RandomGenerator random) {
      return IntStream.range(0, values.length)
          .mapToDouble(gap -> values[gap] * Math.exp(random.nextGaussian() / Math.sqrt(pairs[gap])))
          .toArray();
    }
  }

  Gaps(Survey survey, Occasions occasions) {
    this.occasions = occasions;
    classes = classOf(occasions.spans().size()) + 1;
    survey
        .sightings()
        .forEach(
            sighting ->
                sighting
                    .facts()
                    .date()
                    .filter(occasions::contains)
                    .ifPresent(date -> dates.put(sighting.id(), date)));
  }

  double[] even() {
    double[] ones = new double[classes];
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * The share of each class among the gaps from a link's sighting to the days on which its subject
   * was seen. All zero when time has no say: for a person's link, without dates, and within a day.
   */
  double[] shares(Link link, Catalogue catalogue) {
    double[] shares = new double[classes];
    LocalDate date = dates.get(link.sighting());
    if (link.proposed()
        && date != null
        && link.subject() instanceof Subject.Other other
        && !date.equals(dates.get(other.sighting()))) {
      List<Long> animal =
          catalogue
              .individualOf(other.sighting())
              .map(name -> catalogue.individuals().get(name))
              .orElse(List.of());
      List<LocalDate> others = days(animal).filter(day -> !day.equals(date)).toList();
      others.forEach(
          day ->
              shares[classOf(Math.abs(occasionOf(day) - occasionOf(date)))] += 1.0 / others.size());
    }
    return shares;
  }

  /** Compares the pairs that are one animal with all pairs, on average over some catalogues. */
  Weights learn(List<Catalogue> catalogues) {
    double[] same = new double[classes];
    double[] all = new double[classes];
    for (Catalogue catalogue : catalogues) {
      Collection<List<Long>> animals = catalogue.individuals().values();
      animals.forEach(animal -> addPairs(days(animal), same));
      addPairs(animals.stream().flatMap(this::days), all);
    }
    double density = Arrays.stream(same).sum() / Math.max(1, Arrays.stream(all).sum());
    double[] pairs =
        Arrays.stream(same).map(count -> count / catalogues.size() + PRIOR_PAIRS).toArray();
    return new Weights(
        IntStream.range(0, classes)
            .mapToDouble(gap -> pairs[gap] / (density * all[gap] / catalogues.size() + PRIOR_PAIRS))
            .toArray(),
        pairs);
  }

  /** Pairs within one day are left out, as the frames of one encounter are no resightings. */
  private void addPairs(Stream<LocalDate> seen, double[] pairs) {
    Map<Integer, Long> byOccasion = new HashMap<>();
    seen.collect(Collectors.groupingBy(day -> day, Collectors.counting()))
        .forEach(
            (day, count) -> {
              byOccasion.merge(occasionOf(day), count, Long::sum);
              pairs[0] -= count * count / 2.0;
            });
    byOccasion.forEach(
        (one, count) ->
            byOccasion.forEach(
                (other, otherCount) ->
                    pairs[classOf(Math.abs(one - other))] += count * otherCount / 2.0));
  }

  private Stream<LocalDate> days(List<Long> animal) {
    return animal.stream().map(dates::get).filter(Objects::nonNull).distinct();
  }

  private int occasionOf(LocalDate day) {
    return occasions.indexOf(day).orElseThrow();
  }

  private static int classOf(int gap) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(gap);
  }
}
