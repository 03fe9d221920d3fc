package org.flukeprint.estimate.engine;

import java.util.Optional;

/** Solves with a damped Hessian. Being indefinite is routine here, so it is not an exception. */
final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** Empty unless the matrix is positive definite once the damping is added to its diagonal. */
  static Optional<Cholesky> of(double[][] matrix, double damping) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(rest + damping);
      }
      if (!(lower[i][i] > 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  double[] solve(double[] target) {
    double[] solution = target.clone();
    for (int i = 0; i < solution.length; i++) {
      for (int j = 0; j < i; j++) {
        solution[i] -= lower[i][j] * solution[j];
      }
      solution[i] /= lower[i][i];
    }
    for (int i = solution.length - 1; i >= 0; i--) {
      solution[i] /= lower[i][i];
      for (int j = 0; j < i; j++) {
        solution[j] -= lower[i][j] * solution[i];
      }
    }
    return solution;
  }
}
