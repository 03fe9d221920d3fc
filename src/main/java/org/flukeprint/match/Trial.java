package org.flukeprint.match;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One named fin put to the catalogue as if it had no name: once with its animal there, once
 * without.
 */
public final class Trial {
  private static final Ranking NO_ANSWER = new Ranking(List.of(), 1);

  private final long sighting;
  private final String individual;
  private final List<Hit> withAnimal;
  private final List<Hit> withoutAnimal;
  private final Map<String, Integer> finCounts = new HashMap<>();
  private final int animals;

  /**
   * How many animals off the shortlist the scan put ahead of the right one, if that is off it too.
   */
  private final OptionalInt behind;

  /** A query whose photo gave no usable trace, which counts as a miss. */
  public Trial(long sighting, String individual) {
    this.sighting = sighting;
    this.individual = individual;
    withAnimal = List.of();
    withoutAnimal = List.of();
    animals = 0;
    behind = OptionalInt.empty();
  }

  /**
   * The animal's fins from the query's own day or encounter are left out, as they match too easily.
   */
  public Trial(Fin query, Gallery catalogue) {
    sighting = query.sighting();
    individual = query.individual();
    Predicate<Fin> own = fin -> fin.individual().equals(individual);
    Predicate<Fin> eligible =
        fin ->
            fin.sighting() != sighting
                && !(own.test(fin)
                    && together(query.date(), query.encounter(), fin.date(), fin.encounter()));
    Gallery.Search search = catalogue.search(query);
    withAnimal = search.shortlisted(eligible);
    withoutAnimal = search.shortlisted(own.negate());
    animals = catalogue.animals().size();
    withAnimal.forEach(hit -> countFins(hit, catalogue, eligible));
    Set<String> shortlisted = Set.copyOf(finCounts.keySet());
    withoutAnimal.forEach(hit -> countFins(hit, catalogue, eligible));
    int place =
        shortlisted.contains(individual)
            ? -1
            : search
                .scanned()
                .filter(eligible)
                .map(Fin::individual)
                .filter(name -> !shortlisted.contains(name))
                .distinct()
                .toList()
                .indexOf(individual);
    behind = place < 0 ? OptionalInt.empty() : OptionalInt.of(place);
  }

  /** Whether two photos are from one day or, where a date is missing, one encounter. */
  public static boolean together(
      Optional<LocalDate> date,
      String encounter,
      Optional<LocalDate> otherDate,
      String otherEncounter) {
    return (date.isPresent() && otherDate.isPresent())
        ? date.equals(otherDate)
        : !encounter.isEmpty() && encounter.equals(otherEncounter);
  }

  private void countFins(Hit hit, Gallery catalogue, Predicate<Fin> eligible) {
    finCounts.computeIfAbsent(
        hit.fin().individual(),
        name -> (int) catalogue.animals().get(name).stream().filter(eligible).count());
  }

  public long sighting() {
    return sighting;
  }

  public String individual() {
    return individual;
  }

  public boolean isTraced() {
    return animals > 0;
  }

  public Ranking present(Scoring scoring) {
    return rank(withAnimal, animals, scoring);
  }

  public Ranking absent(Scoring scoring) {
    return rank(withoutAnimal, animals - 1, scoring);
  }

  private Ranking rank(List<Hit> hits, int known, Scoring scoring) {
    return hits.isEmpty()
        ? NO_ANSWER
        : Ranking.of(
            Ranking.supports(scoring.links(hits), finCounts::get), Odds.unseen(known, Odds.EVEN));
  }

  /**
   * Of the right animal; empty when the query, or every other photo of the animal, has no trace.
   */
  OptionalInt rankIn(Ranking ranking) {
    int place =
        ranking.entries().stream().map(Ranking.Entry::individual).toList().indexOf(individual);
    return place >= 0
        ? OptionalInt.of(place + 1)
        : behind.stream().map(count -> ranking.entries().size() + count + 1).findAny();
  }

  /** Minus the log of the probabilities given to the two true answers. */
  double surprise(Scoring scoring) {
    Ranking ranking = present(scoring);
    double unlisted =
        ranking.newProbability() * Math.exp(Scoring.LOWEST) / Odds.unseen(animals, Odds.EVEN);
    double known =
        ranking.entries().stream()
            .filter(entry -> entry.individual().equals(individual))
            .mapToDouble(Ranking.Entry::probability)
            .findAny()
            .orElse(isTraced() ? unlisted : 1);
    return -Math.log(known) - Math.log(absent(scoring).newProbability());
  }
}
