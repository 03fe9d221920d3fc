package org.flukeprint.estimate.graph;

import java.util.Arrays;

/**
 * A number that is either known or a node of a {@link Graph}. Arithmetic on known numbers is done
 * at once, so the code that states a likelihood also gives the probabilities to simulate from.
 */
public final class Real {
  public static final Real ZERO = of(0);
  public static final Real ONE = of(1);

  private final Graph graph;
  private final int node;
  private final double known;

  Real(Graph graph, int node) {
    this.graph = graph;
    this.node = node;
    this.known = Double.NaN;
  }

  private Real(double known) {
    this.graph = null;
    this.node = -1;
    this.known = known;
  }

  public static Real of(double value) {
    return new Real(value);
  }

  public static Real sum(Real... terms) {
    return Arrays.stream(terms).reduce(ZERO, Real::plus);
  }

  public boolean isKnown() {
    return graph == null;
  }

  public boolean isZero() {
    return known == 0;
  }

  /** The value of a known number. */
  public double value() {
    if (!isKnown()) {
      throw new IllegalStateException("This number depends on the parameters");
    }
    return known;
  }

  public Real plus(Real other) {
    if (other.isKnown()) {
      return plus(other.known);
    }
    return isKnown() ? other.plus(known) : commuting(Operation.ADD, other);
  }

  public Real plus(double term) {
    return term == 0 ? this : apply(Operation.SHIFT, term);
  }

  public Real minus(Real other) {
    return plus(other.times(-1));
  }

  public Real times(Real other) {
    if (other.isKnown()) {
      return times(other.known);
    }
    return isKnown() ? other.times(known) : commuting(Operation.MULTIPLY, other);
  }

  public Real times(double factor) {
    if (factor == 0) {
      return ZERO;
    }
    if (is(Operation.SCALE)) {
      return argument().times(factor * graph.constant(node));
    }
    return factor == 1 ? this : apply(Operation.SCALE, factor);
  }

  public Real over(Real divisor) {
    return times(divisor.reciprocal());
  }

  public Real reciprocal() {
    return apply(Operation.RECIPROCAL, 0);
  }

  /** One minus this, without losing digits where this is a probability near 1. */
  public Real complement() {
    if (is(Operation.LOGISTIC)) {
      return argument().times(-1).logistic();
    }
    if (is(Operation.EXP)) {
      return argument().apply(Operation.ONE_MINUS_EXP, 0);
    }
    return is(Operation.ONE_MINUS_EXP) ? argument().exp() : times(-1).plus(1);
  }

  public Real exp() {
    return apply(Operation.EXP, 0);
  }

  public Real log() {
    if (is(Operation.LOGISTIC)) {
      return argument().apply(Operation.LOG_LOGISTIC, 0);
    }
    if (is(Operation.RECIPROCAL)) {
      return argument().log().times(-1);
    }
    return is(Operation.EXP) ? argument() : apply(Operation.LOG, 0);
  }

  /**
   * The log of this probability, kept exact near 1 by means of its separately computed complement.
   */
  public Real log(Real complement) {
    if (isKnown() || complement.isKnown()) {
      return log();
    }
    return graph.node(
        Operation.PICK_LOG, complement.apply(Operation.LOG_ONE_MINUS, 0).node, log().node, 0);
  }

  public Real logistic() {
    return apply(Operation.LOGISTIC, 0);
  }

  /** This positive number to a positive power. */
  public Real power(double exponent) {
    return exponent == 1 ? this : log().times(exponent).exp();
  }

  /** log((this + count)! / this!). */
  public Real logRising(int count) {
    return count == 0 ? ZERO : apply(Operation.LOG_RISING, count);
  }

  int node() {
    return node;
  }

  Graph graph() {
    return graph;
  }

  private boolean is(Operation operation) {
    return !isKnown() && graph.operation(node) == operation;
  }

  private Real argument() {
    return new Real(graph, graph.first(node));
  }

  private Real commuting(Operation operation, Real other) {
    return graph.node(operation, Math.min(node, other.node), Math.max(node, other.node), 0);
  }

  private Real apply(Operation operation, double constant) {
    if (!isKnown()) {
      return graph.node(operation, node, node, constant);
    }
    double[] result = new double[3];
    operation.apply(known, constant, result);
    return of(result[0]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Real real
        && graph == real.graph
        && node == real.node
        && Double.compare(known, real.known) == 0;
  }

  @Override
  public int hashCode() {
    return isKnown() ? Double.hashCode(known) : node;
  }
}
