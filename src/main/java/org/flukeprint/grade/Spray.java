package org.flukeprint.grade;

import java.util.stream.IntStream;
import org.flukeprint.core.Point;
import org.flukeprint.photo.Photo;

/**
 * Looks for drops in front of a fin, just inside its trailing edge. Scars are lines, not dots, and
 * are passed over.
 */
final class Spray {
  /** As shares of the fin's size. */
  private static final double CELL = 0.008;

  private static final double DROP_RADIUS = 0.028;
  private static final int NEAREST_CELL = 4;
  private static final int FURTHEST_CELL = 18;
  private static final int RING_POINTS = 10;
  private static final double LEAST_SHINE = 0.06;

  private Spray() {}

  /** The share of that band that drops cover. */
  static double dropShare(Photo photo, Contour contour) {
    double cell = CELL * contour.size();
    Polyline trend = contour.line().resampled(cell).smoothed(6);
    int drops = 0;
    int places = 0;
    for (double along = 0.1 * trend.length(); along < 0.9 * trend.length(); along += cell) {
      for (int depth = NEAREST_CELL; depth <= FURTHEST_CELL; depth++) {
        drops +=
            isDrop(
                    photo,
                    trend.beside(along, contour.inward() * depth * cell),
                    DROP_RADIUS * contour.size())
                ? 1
                : 0;
        places++;
      }
    }
    return (double) drops / Math.max(1, places);
  }

  private static boolean isDrop(Photo photo, Point place, double radius) {
    double near = radius / 5;
    double centre =
        IntStream.range(0, 4)
            .mapToDouble(i -> brightness(photo, place, near, i / 4.0))
            .average()
            .orElseThrow();
    return IntStream.range(0, RING_POINTS)
        .allMatch(
            i -> centre - brightness(photo, place, radius, (double) i / RING_POINTS) > LEAST_SHINE);
  }

  private static double brightness(Photo photo, Point centre, double radius, double turns) {
    return Colour.at(
            photo,
            centre.x() + radius * Math.cos(2 * Math.PI * turns),
            centre.y() + radius * Math.sin(2 * Math.PI * turns))
        .brightness();
  }
}
