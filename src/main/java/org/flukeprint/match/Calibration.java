package org.flukeprint.match;

/** A study's own correction to the log likelihood ratios: they are multiplied, then shifted. */
public record Calibration(double slope, double shift) {
  public static final Calibration SHIPPED = new Calibration(1, 0);

  public Calibration {
    if (!(slope > 0) || !Double.isFinite(slope + shift)) {
      throw new IllegalArgumentException("A calibration needs a positive slope and a finite shift");
    }
  }
}
