package org.flukeprint.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flukeprint.core.Point;

/** A line of points, addressed by the distance along it. */
public final class Polyline {
  private final List<Point> points;
  private final double[] distances;

  /** There are at least two points. */
  public Polyline(List<Point> points) {
    this.points = List.copyOf(points);
    distances = new double[points.size()];
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + this.points.get(i).distanceTo(this.points.get(i - 1));
    }
  }

  public List<Point> points() {
    return points;
  }

  public double length() {
    return distances[distances.length - 1];
  }

  /** The straight distance between the ends. */
  public double chord() {
    return points.get(0).distanceTo(points.get(points.size() - 1));
  }

  /** How far along the line a point lies. */
  public double distance(int index) {
    return distances[index];
  }

  /** The point that starts the segment at this distance. */
  public int indexAt(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    return Math.max(0, Math.min(distances.length - 2, found >= 0 ? found : -found - 2));
  }

  /** Beyond its ends the line runs straight on. */
  public Point at(double distance) {
    return beside(distance, 0);
  }

  /** A point off the line; positive offsets turn the line's direction from x towards y. */
  public Point beside(double distance, double offset) {
    int index = indexAt(distance);
    Point from = points.get(index);
    Point to = points.get(index + 1);
    double span = Math.max(1e-12, distances[index + 1] - distances[index]);
    double dx = (to.x() - from.x()) / span;
    double dy = (to.y() - from.y()) / span;
    double ahead = distance - distances[index];
    return new Point(from.x() + ahead * dx - offset * dy, from.y() + ahead * dy + offset * dx);
  }

  /** The same line with evenly spaced points, about {@code step} apart. */
  public Polyline resampled(double step) {
    int steps = Math.max(1, (int) Math.round(length() / step));
    return new Polyline(
        IntStream.rangeClosed(0, steps).mapToObj(i -> at(length() * i / steps)).toList());
  }

  /** Gaussian smoothing over {@code sigma} points. The ends stay where they are. */
  public Polyline smoothed(double sigma) {
    int radius = (int) Math.ceil(2.5 * sigma);
    double[] weights =
        IntStream.rangeClosed(0, radius)
            .mapToDouble(k -> Math.exp(-k * k / (2 * sigma * sigma + 1e-12)))
            .toArray();
    List<Point> smooth = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      int reach = Math.min(radius, Math.min(i, points.size() - 1 - i));
      double x = 0;
      double y = 0;
      double total = 0;
      for (int k = -reach; k <= reach; k++) {
        double weight = weights[Math.abs(k)];
        x += weight * points.get(i + k).x();
        y += weight * points.get(i + k).y();
        total += weight;
      }
      smooth.add(new Point(x / total, y / total));
    }
    return new Polyline(smooth);
  }

  /** The index of the point nearest to a place. */
  public int nearest(Point place) {
    int best = 0;
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).distanceTo(place) < points.get(best).distanceTo(place)) {
        best = i;
      }
    }
    return best;
  }
}
