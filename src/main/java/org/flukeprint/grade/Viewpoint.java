package org.flukeprint.grade;

import java.util.List;
import java.util.stream.DoubleStream;
import org.flukeprint.core.Point;
import org.flukeprint.trace.Trace;

/**
 * Estimates how far an animal is turned from square on, by how much its outline is foreshortened.
 */
final class Viewpoint {
  /** A fin's width at half its size from the tip, as a share of that size, when it is square on. */
  private static final double SQUARE_ON_WIDTH = 0.55;

  /**
   * How far the central notch may lie below the tips of flukes that are square on, as a share of
   * their span.
   */
  private static final double SQUARE_ON_RELIEF = 0.18;

  private Viewpoint() {}

  /** In degrees; 0 where the outline cannot tell. */
  static double angle(Contour contour) {
    double breadth = contour.isFin() ? finWidth(contour) / SQUARE_ON_WIDTH : flukeBreadth(contour);
    return Math.toDegrees(Math.acos(Math.max(0, Math.min(1, breadth))));
  }

  static double finWidth(Contour contour) {
    Trace trace = contour.trace();
    if (trace.leading().size() < 2) {
      return SQUARE_ON_WIDTH;
    }
    return DoubleStream.of(0.4, 0.5, 0.6, 0.7, 0.8)
            .map(
                share -> {
                  double radius = share * contour.size();
                  return crossing(trace.leading().points(), radius)
                          .distanceTo(crossing(contour.line().points(), radius))
                      / radius;
                })
            .sorted()
            .toArray()[2]
        / 1.0;
  }

  private static Point crossing(List<Point> edge, double radius) {
    return edge.stream()
        .filter(point -> point.distanceTo(edge.get(0)) >= radius)
        .findFirst()
        .orElse(edge.get(edge.size() - 1));
  }

  private static double flukeBreadth(Contour contour) {
    Trace trace = contour.trace();
    double relief =
        trace
            .centralNotch()
            .map(notch -> contour.depth(trace.start(), trace.end(), notch) / contour.size())
            .orElse(0.0);
    return SQUARE_ON_RELIEF / Math.max(SQUARE_ON_RELIEF, relief);
  }
}
