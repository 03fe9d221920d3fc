package org.flukeprint.estimate.engine;

import java.util.List;

/** Arithmetic on plain arrays, for the inner loops of the search. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Adds a multiple of a vector to the target, and returns the target. */
  static double[] add(double[] target, double factor, double[] vector) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * vector[i];
    }
    return target;
  }

  static double[] scaled(double[] vector, double factor) {
    return add(new double[vector.length], factor, vector);
  }

  static double[] unit(int size, int position) {
    double[] unit = new double[size];
    unit[position] = 1;
    return unit;
  }

  /** The dot product of a vector with each of some directions. */
  static double[] along(List<double[]> directions, double[] vector) {
    return directions.stream().mapToDouble(direction -> dot(direction, vector)).toArray();
  }
}
