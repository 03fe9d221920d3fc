package org.flukeprint.estimate.abundance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.flukeprint.estimate.abundance.MarkedShare.Tally;
import org.flukeprint.estimate.abundance.MarkedShare.Variance;
import org.flukeprint.estimate.check.PeerCase;
import org.flukeprint.history.Design;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbundanceTest {
  @ParameterizedTest
  @CsvSource({
    "37,247,4,1884,922,3848",
    "37,245,4,1869,915,3816",
    "247,33,5,1404,736,2680",
    "245,33,5,1393,730,2659",
    "106,149,7,2005,1103,3645",
    "140,244,18,1817,1233,2678",
    "137,241,24,1335,962,1852",
    "33,57,1,985,359,2701",
    "33,57,2,656,275,1564"
  })
  void chapmanGivesTable2OfAsheAndHammond(
      int n1, int n2, int m2, double estimate, double lower, double upper) {
    Abundance found = new Chapman(n1, n2, m2).abundance().orElseThrow();
    assertArrayEquals(
        new double[] {estimate, lower, upper},
        new double[] {found.estimate(), found.lower(), found.upper()},
        1);
  }

  @ParameterizedTest
  @CsvSource({"37,239,5,1519", "239,33,6,1165", "33,51,2,588"})
  void chapmanFollowsTheCountsWhereThatTableDoesNot(int n1, int n2, int m2, double estimate) {
    assertEquals(estimate, new Chapman(n1, n2, m2).abundance().orElseThrow().estimate(), 0.5);
  }

  @Test
  void withoutRecapturesThereIsNoEstimate() {
    Histories histories =
        Histories.of(Design.even(2), List.of(History.of("10", 33), History.of("01", 2)));
    assertEquals(Optional.empty(), Chapman.between(histories, 0, 1).abundance());
    assertEquals(Optional.empty(), Chao.mh(histories));
    assertEquals(Optional.empty(), Chao.mth(histories));
  }

  @Test
  void chapmanAgreesWithRcapture() {
    for (PeerCase reference : PeerCase.closed()) {
      JsonObject sample = reference.expected().getAsJsonObject("two_sample");
      Abundance found =
          new Chapman(
                  sample.get("n1").getAsInt(),
                  sample.get("n2").getAsInt(),
                  sample.get("m2").getAsInt())
              .abundance()
              .orElseThrow();
      assertArrayEquals(
          sample.getAsJsonArray("Rcapture_closedp.bc_Mt").asList().stream()
              .mapToDouble(JsonElement::getAsDouble)
              .toArray(),
          new double[] {found.estimate(), found.se()},
          1e-5);
    }
  }

  @Test
  void chaoAgreesWithSecr() {
    Map<String, Function<Histories, Optional<Abundance>>> estimators =
        Map.of("chao", Chao::mh, "chao.th1", Chao::mth, "chao.th2", Chao::mthCorrected);
    for (PeerCase reference : PeerCase.closed()) {
      estimators.forEach(
          (name, estimator) -> {
            JsonObject expected =
                reference.expected().getAsJsonArray("closedN_secr").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(row -> row.get("estimator").getAsString().equals(name))
                    .findFirst()
                    .orElseThrow();
            Abundance found = estimator.apply(reference.histories()).orElseThrow();
            assertArrayEquals(
                Stream.of("Nhat", "seNhat", "lclNhat", "uclNhat")
                    .mapToDouble(key -> expected.get(key).getAsDouble())
                    .toArray(),
                new double[] {found.estimate(), found.se(), found.lower(), found.upper()},
                0.02,
                name);
          });
    }
  }

  @Test
  void leftAndRightSidesGiveTheTotalOfWilsonEtAl() {
    Abundance left = new MarkedShare(0.57, 0.043).total(Abundance.logNormal(73, 12));
    Abundance right = new MarkedShare(0.61, 0.035).total(Abundance.logNormal(80, 11));
    double leftWeight = Math.pow(left.se(), -2);
    double rightWeight = Math.pow(right.se(), -2);
    assertEquals(
        129,
        (leftWeight * left.estimate() + rightWeight * right.estimate())
            / (leftWeight + rightWeight),
        1);
    assertEquals(15, 1 / Math.sqrt(leftWeight + rightWeight), 0.5);
  }

  @Test
  void theBinomialVarianceIsThatOfBoysEtAl() {
    Abundance total =
        MarkedShare.of(List.of(new Tally(50, 50), new Tally(20, 50)), Variance.BINOMIAL)
            .orElseThrow()
            .total(Abundance.logNormal(350, 35));
    assertEquals(500, total.estimate(), 1e-9);
    assertEquals(500 * Math.sqrt(0.01 + 0.3 / (100 * 0.7)), total.se(), 1e-9);
    assertEquals(500 * 500, total.lower() * total.upper(), 1e-6);
  }

  @Test
  void onlyTheEncounterVarianceCoversAShareThatDiffersBetweenGroups() {
    assertEquals(0.94, coverage(Variance.ENCOUNTER), 0.025);
    assertTrue(coverage(Variance.BINOMIAL) < 0.75);
  }

  /** Of 1,000 surveys with 30 encounters of 5 to 54 fins, whose shares vary about 0.6. */
  private static double coverage(Variance variance) {
    RandomGenerator random = new Well19937c(1);
    BetaDistribution shares = new BetaDistribution(random, 3, 2);
    Supplier<Tally> encounter =
        () -> {
          int fins = 5 + random.nextInt(50);
          double share = shares.sample();
          return new Tally(
              (int) IntStream.range(0, fins).filter(fin -> random.nextDouble() < share).count(),
              fins);
        };
    return Stream.generate(
                () ->
                    MarkedShare.of(Stream.generate(encounter).limit(30).toList(), variance)
                        .orElseThrow())
            .limit(1000)
            .filter(found -> Math.abs(found.share() - 0.6) < 1.96 * found.se())
            .count()
        / 1000.0;
  }
}
