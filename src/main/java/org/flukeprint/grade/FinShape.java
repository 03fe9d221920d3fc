package org.flukeprint.grade;

/**
 * What a fin looks like square on. One photo cannot tell a tall fin from a turned one, so the study
 * says which it holds.
 */
public enum FinShape {
  /** Dolphins, pilot whales, porpoises and sharks. */
  USUAL(0.6),
  /** Killer whales. */
  TALL(0.32);

  private final double breadth;

  FinShape(double breadth) {
    this.breadth = breadth;
  }

  /** The mean width of the upper fin, as a share of its size. */
  double breadth() {
    return breadth;
  }
}
