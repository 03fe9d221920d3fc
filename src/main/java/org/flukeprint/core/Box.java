package org.flukeprint.core;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** An upright rectangle, in the coordinates of {@link Point}. */
public record Box(double x, double y, double width, double height) {
  /** The smallest box that holds the points, of which there is at least one. */
  public static Box around(Collection<Point> points) {
    DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics down = points.stream().mapToDouble(Point::y).summaryStatistics();
    return new Box(
        across.getMin(),
        down.getMin(),
        across.getMax() - across.getMin(),
        down.getMax() - down.getMin());
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double area() {
    return width * height;
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public boolean contains(Point point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
  }

  /** This box with a margin on every side. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The part in both boxes; its area is 0 when they do not meet. */
  public Box intersection(Box other) {
    double left = Math.max(x, other.x);
    double top = Math.max(y, other.y);
    return new Box(
        left,
        top,
        Math.max(0, Math.min(right(), other.right()) - left),
        Math.max(0, Math.min(bottom(), other.bottom()) - top));
  }

  /** Intersection over union. */
  public double overlap(Box other) {
    double shared = intersection(other).area();
    return shared == 0 ? 0 : shared / (area() + other.area() - shared);
  }
}
