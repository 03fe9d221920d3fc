package org.flukeprint.estimate.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

class TapeTest {
  private static Real everyOperation(Real first, Real second) {
    Real chance = first.logistic().power(1.7);
    Real rate = second.exp();
    return Real.sum(
        chance.complement().log(chance).times(rate),
        chance.log(chance.complement()),
        rate.times(30).logRising(500),
        first.times(second).over(rate.plus(2)),
        second.logistic().complement().minus(first.times(first)));
  }

  @Test
  void derivativesAgreeWithDifferences() {
    Graph graph = new Graph();
    Tape tape = new Tape(List.of(everyOperation(graph.input(0), graph.input(1))), 2);
    double step = 1e-5;
    double[] weight = {1};
    double above = tape.evaluate(new double[] {0.3 + step, -0.4 + 2 * step})[0];
    double[] gradientAbove = tape.gradient(weight);
    double below = tape.evaluate(new double[] {0.3 - step, -0.4 - 2 * step})[0];
    double[] gradientBelow = tape.gradient(weight);
    assertEquals(
        everyOperation(Real.of(0.3), Real.of(-0.4)).value(),
        tape.evaluate(new double[] {0.3, -0.4})[0],
        1e-10);
    double[] gradient = tape.gradient(weight);
    assertEquals((above - below) / (2 * step), gradient[0] + 2 * gradient[1], 1e-6);
    assertEquals(gradient[0] + 2 * gradient[1], tape.slopes(new double[] {1, 2})[0], 1e-10);
    double[] product = tape.hessianTimes(new double[] {1, 2});
    for (int i = 0; i < 2; i++) {
      assertEquals((gradientAbove[i] - gradientBelow[i]) / (2 * step), product[i], 1e-6);
    }
  }

  @Test
  void equalExpressionsAreOneNode() {
    Graph graph = new Graph();
    assertEquals(
        graph.input(0).exp().times(graph.input(1)), graph.input(1).times(graph.input(0).exp()));
  }

  @Test
  void risingFactorialsStayExactForEnormousCounts() {
    assertEquals(
        Gamma.logGamma(304.5) - Gamma.logGamma(4.5), Real.of(3.5).logRising(300).value(), 1e-10);
    assertEquals(
        IntStream.rangeClosed(1, 300).mapToDouble(i -> Math.log(1e13 + i)).sum(),
        Real.of(1e13).logRising(300).value(),
        1e-10);
  }
}
