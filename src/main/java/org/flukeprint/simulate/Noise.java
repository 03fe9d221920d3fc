package org.flukeprint.simulate;

/** Smooth random values between -1 and 1 that change over a distance of about 1. */
record Noise(long seed) {
  double at(double x, double y) {
    int column = (int) Math.floor(x);
    int row = (int) Math.floor(y);
    double across = ease(x - column);
    double down = ease(y - row);
    double top = corner(column, row) * (1 - across) + corner(column + 1, row) * across;
    double bottom = corner(column, row + 1) * (1 - across) + corner(column + 1, row + 1) * across;
    return top + (bottom - top) * down;
  }

  /** With two finer layers of detail, turned so that the lattice does not show. */
  double detailed(double x, double y) {
    return 0.6 * at(x, y)
        + 0.33 * at(2.1 * x + 0.7 * y + 31, 2.1 * y - 0.7 * x)
        + 0.17 * at(4.7 * x - 1.3 * y, 4.7 * y + 1.3 * x + 57);
  }

  /** An independent value at each whole-numbered place. */
  double corner(int column, int row) {
    long hash = seed + column * 0x9E3779B97F4A7C15L + row * 0xC2B2AE3D27D4EB4FL;
    hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    return (int) (hash >> 32) * 0x1p-31;
  }

  /** Rises smoothly from 0 to 1 as the value does, and is flat outside. */
  static double ease(double value) {
    double share = value < 0 ? 0 : value > 1 ? 1 : value;
    return share * share * (3 - 2 * share);
  }
}
