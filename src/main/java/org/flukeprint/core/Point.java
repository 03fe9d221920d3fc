package org.flukeprint.core;

/** A place in the upright photo. As in ImageJ, the first pixel spans 0 to 1 and y points down. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
