package org.flukeprint.grade;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Point;
import org.flukeprint.photo.Photo;

/**
 * How much of a trailing edge is in view.
 *
 * @param share of the whole edge, from 0 to 1
 */
record Coverage(Extent extent, double share) {
  private static final double WHOLE = 0.8;
  private static final double MOST_OF_A_PART = 0.75;

  /** Perspective may make one lobe look this much shorter than the other. */
  private static final double USUAL_BALANCE = 0.65;

  /**
   * In degrees towards the tail: a trailing edge that runs out into the back ends at least so flat.
   */
  private static final double LEAST_FLARE = 5;

  static Coverage of(Photo photo, Contour contour, EdgeLight light) {
    return contour.isFin() ? ofFin(photo, contour, light) : ofFlukes(contour);
  }

  private static Coverage ofFin(Photo photo, Contour contour, EdgeLight light) {
    double share = seen(contour, 0, contour.count()) * aboveWater(photo, contour, light);
    boolean topSeen = seen(contour, 0, contour.count() / 2) >= MOST_OF_A_PART;
    return new Coverage(
        share >= WHOLE ? Extent.WHOLE : topSeen ? Extent.UPPER : Extent.PARTIAL, share);
  }

  /**
   * An edge that ends without flaring, over water or the photo's border, has lost its base. The
   * steeper it ends, the more is lost.
   */
  private static double aboveWater(Photo photo, Contour contour, EdgeLight light) {
    Point end = contour.point(contour.count() - 1);
    double flare = flare(contour);
    int wet = 0;
    int probes = 10;
    for (int i = 0; i < probes; i++) {
      double x = end.x() - contour.inward() * contour.size() * (0.05 + 0.04 * i);
      double y = end.y() + contour.size() * (0.12 + 0.08 * (i % 2));
      wet +=
          y > photo.height() + 0.1 * contour.size() || light.isWater(Colour.at(photo, x, y))
              ? 1
              : 0;
    }
    return flare >= LEAST_FLARE || wet < 0.7 * probes
        ? 1
        : Math.max(0.4, 0.78 - 0.008 * (LEAST_FLARE - flare));
  }

  /** The flattest way into the edge's end, since a notch there can make any one of them steep. */
  private static double flare(Contour contour) {
    Point end = contour.point(contour.count() - 1);
    return DoubleStream.of(0.06, 0.12, 0.2)
        .map(
            back -> {
              Point before = contour.point(contour.count() - 1 - Contour.steps(back));
              return Math.toDegrees(
                  Math.atan2(contour.inward() * (end.x() - before.x()), end.y() - before.y()));
            })
        .max()
        .orElseThrow();
  }

  private static Coverage ofFlukes(Contour contour) {
    int count = contour.count();
    if (contour.isLobe()) {
      // A lobe rises towards its tip.
      return new Coverage(
          contour.point(0).y() < contour.point(count - 1).y() ? Extent.LEFT : Extent.RIGHT,
          seen(contour, 0, count) / 2);
    }
    int centre = contour.trace().centralNotch().map(contour.line()::nearest).orElse(count / 2);
    double leftLength = contour.point(0).distanceTo(contour.point(centre));
    double rightLength = contour.point(count - 1).distanceTo(contour.point(centre));
    double full = USUAL_BALANCE * Math.max(leftLength, rightLength);
    double left = seen(contour, 0, centre) * Math.min(1, leftLength / full);
    double right = seen(contour, centre, count) * Math.min(1, rightLength / full);
    double share = (left + right) / 2;
    if (share >= WHOLE) {
      return new Coverage(Extent.WHOLE, share);
    }
    if (Math.max(left, right) >= MOST_OF_A_PART && Math.abs(left - right) > 0.2) {
      return new Coverage(left > right ? Extent.LEFT : Extent.RIGHT, share);
    }
    boolean tipsSeen =
        Math.min(seen(contour, 0, centre / 2), seen(contour, (centre + count) / 2, count))
            >= MOST_OF_A_PART;
    return new Coverage(tipsSeen ? Extent.UPPER : Extent.PARTIAL, share);
  }

  private static double seen(Contour contour, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(i -> contour.hidden(i) ? 0 : 1)
        .average()
        .orElse(0);
  }
}
