package org.flukeprint.estimate.engine;

import java.util.Optional;

/** Newton's method with Levenberg's damping, at one strength of the barrier. */
final class Newton {
  private static final int MOST_STEPS = 150;
  private static final double MOST_DAMPING = 1e14;
  private static final double DAMPING_FACTOR = 6;
  private static final double LONGEST_STEP = 3;
  private static final int CORRECTIONS = 2;

  private final Objective objective;
  private final double barrier;
  private final double leastDamping;
  private final double tolerance;
  private double[] point;
  private double damping;

  private Newton(
      Objective objective, double[] start, double barrier, double leastDamping, double tolerance) {
    this.objective = objective;
    this.point = start;
    this.barrier = barrier;
    this.leastDamping = leastDamping;
    this.tolerance = tolerance;
    this.damping = leastDamping;
  }

  static double[] minimise(Objective objective, double[] start, double barrier) {
    return new Newton(objective, start, barrier, barrier / 100, barrier / 1000).run(MOST_STEPS);
  }

  /** Settles the well-determined directions without a barrier, and leaves the flat ones alone. */
  static double[] polish(Objective objective, double[] start) {
    return new Newton(objective, start, 0, 1e-4, 1e-18).run(2);
  }

  private double[] run(int mostSteps) {
    int steps = 0;
    while (steps < mostSteps && step()) {
      steps++;
    }
    return point;
  }

  /** False when there is nothing more to gain. */
  private boolean step() {
    double value = objective.value(point, barrier);
    if (Double.isInfinite(value)) {
      return false;
    }
    double noise = objective.noise();
    double[] gradient = objective.gradient();
    double[][] hessian = objective.hessian();
    double longest = Math.max(LONGEST_STEP, Vectors.largest(point) / 4);
    for (boolean raised = false; damping < MOST_DAMPING; raised = true, damping *= DAMPING_FACTOR) {
      Optional<Cholesky> solver = Cholesky.of(hessian, damping);
      double[] step = solver.map(factor -> factor.solve(gradient)).orElse(null);
      if (step == null || !(Vectors.largest(step) <= longest)) {
        continue;
      }
      double gain = Vectors.dot(gradient, step);
      boolean last = gain < tolerance && (raised || damping <= leastDamping);
      if (moveBelow(value - gain / 10 + noise, step, solver.get())) {
        damping = Math.max(leastDamping, damping / (raised ? 2 : DAMPING_FACTOR * DAMPING_FACTOR));
        return !last;
      }
      if (gain < tolerance) {
        return false;
      }
    }
    return false;
  }

  /** A straight step leaves a curved ridge, so a step that fails is first bent back towards it. */
  private boolean moveBelow(double target, double[] step, Cholesky solver) {
    double[] trial = Vectors.add(point.clone(), -1, step);
    for (int corrections = 0; ; corrections++) {
      double value = objective.value(trial, barrier);
      if (value <= target) {
        point = trial;
        return true;
      }
      if (corrections == CORRECTIONS || Double.isInfinite(value)) {
        return false;
      }
      double[] correction = solver.solve(objective.gradient());
      if (!(Vectors.length(correction) <= 2 * Vectors.length(step))) {
        return false;
      }
      Vectors.add(trial, -1, correction);
    }
  }
}
