package org.flukeprint.bias.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flukeprint.bias.Seeds;
import org.flukeprint.core.Certainty;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Consensus;
import org.flukeprint.history.Identities;
import org.flukeprint.history.Link;
import org.flukeprint.history.Occasions;
import org.flukeprint.history.Survey;
import org.flukeprint.match.Candidate;
import org.flukeprint.study.Subject;

/**
 * Draws whole catalogues from the match probabilities. Tossing a coin for each link would not do.
 * The matcher takes all known animals for equally likely, though one seen lately is likelier, and
 * that would invent recaptures between occasions; so its odds are weighted by the gap in time. And
 * those weights, like the meaning of a person's "likely", are uncertain in a way that many links
 * share, so they are drawn anew for each catalogue.
 */
public final class CatalogueDraws {
  private static final int LEARNING_ROUNDS = 3;
  private static final int LEARNING_DRAWS = 3;
  private static final double SAME_PROBABILITY = 1e-9;

  private final Identities identities;
  private final Settled settled;
  private final List<Question> questions;
  private final long seed;
  private final Map<Link, double[]> gapShares = new HashMap<>();
  private final Gaps.Weights weights;

  /** Animals that differ in one of the {@code groupColumns} are kept apart. */
  public CatalogueDraws(
      Survey survey,
      Identities identities,
      List<Candidate> candidates,
      Occasions occasions,
      List<String> groupColumns,
      long seed) {
    this.identities = identities;
    this.seed = seed;
    settled = new Settled(survey, identities, groupColumns);
    questions = Questions.of(identities, settled, candidates);
    weights = learnWeights(new Gaps(survey, occasions));
  }

  public List<Question> questions() {
    return questions;
  }

  Settled settled() {
    return settled;
  }

  /** The doubtful links that hold in one draw. */
  public List<Link> draw(int index) {
    RandomGenerator random = Seeds.of(seed, "catalogue", index);
    return draw(weights.draw(random), random);
  }

  /** The catalogue in which these doubtful links hold, as far as the judgements allow. */
  public Catalogue catalogue(List<Link> held) {
    Stream<Link> strongestFirst =
        held.stream()
            .sorted(
                Comparator.comparing(Link::proposed)
                    .thenComparingDouble(link -> -link.probability()));
    return Catalogue.joining(
        identities, Stream.concat(settled.links().stream(), strongestFirst).toList());
  }

  private List<Link> draw(double[] gapWeights, RandomGenerator random) {
    double likely = random.nextDouble(Certainty.LIKELY.lowestProbability(), 1);
    double possible =
        random.nextDouble(
            Certainty.POSSIBLE.lowestProbability(), Certainty.LIKELY.lowestProbability());
    List<Link> held = new ArrayList<>();
    for (Question question : questions) {
      double[] chances =
          question.answers().stream()
              .mapToDouble(
                  answer ->
                      isWord(answer, Certainty.LIKELY)
                          ? likely
                          : isWord(answer, Certainty.POSSIBLE)
                              ? possible
                              : answer.probability() * weight(answer, gapWeights))
              .toArray();
      double any = Arrays.stream(chances).sum();
      double luck =
          random.nextDouble()
              * (question.proposed() ? 1 - question.total() + any : Math.max(1, any));
      for (int answer = 0; answer < chances.length && luck >= 0; answer++) {
        luck -= chances[answer];
        if (luck < 0) {
          held.add(question.answers().get(answer));
        }
      }
    }
    return held;
  }

  private double weight(Link answer, double[] gapWeights) {
    double[] shares = gapShares.getOrDefault(answer, new double[0]);
    return 1
        + IntStream.range(0, shares.length)
            .mapToDouble(gap -> shares[gap] * (gapWeights[gap] - 1))
            .sum();
  }

  /** By stochastic expectation-maximisation: draw catalogues, weigh the gaps in them, repeat. */
  private Gaps.Weights learnWeights(Gaps gaps) {
    Gaps.Weights learned = new Gaps.Weights(gaps.even(), gaps.even());
    List<Link> proposed =
        questions.stream()
            .filter(Question::proposed)
            .flatMap(question -> question.answers().stream())
            .toList();
    if (proposed.isEmpty()) {
      return learned;
    }
    Catalogue likeliest = Catalogue.at(identities, Certainty.POSSIBLE);
    for (Link link : proposed) {
      if (link.subject() instanceof Subject.Other other) {
        likeliest
            .individualOf(other.sighting())
            .map(name -> likeliest.individuals().get(name))
            .ifPresent(
                animal ->
                    gapShares.put(link, gaps.shares(link.sighting(), other.sighting(), animal)));
      }
    }
    RandomGenerator random = Seeds.of(seed, "gaps", 0);
    for (int round = 0; round < LEARNING_ROUNDS; round++) {
      double[] current = learned.values;
      learned =
          gaps.learn(
              IntStream.range(0, LEARNING_DRAWS)
                  .mapToObj(index -> catalogue(draw(current, random)))
                  .toList());
    }
    return learned;
  }

  /** A person's word stands for a range, and where in it the person means is not known. */
  private static boolean isWord(Link link, Certainty word) {
    return !link.proposed()
        && Math.abs(link.probability() - Consensus.probability(word)) < SAME_PROBABILITY;
  }
}
