package org.flukeprint.grade;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.flukeprint.core.Point;
import org.flukeprint.trace.Trace;

/**
 * The marks on one trailing edge.
 *
 * @param notches in their order along the edge; a missing tip is the first
 * @param serration the usual depth of the natural teeth of flukes, as a share of the span; 0 for a
 *     fin
 */
public record Damage(List<Notch> notches, double serration) {
  static final Damage NONE = new Damage(List.of(), 0);

  public Damage {
    notches = List.copyOf(notches);
  }

  /** Needs no photo. Hidden stretches of the edge hold no notches. */
  public static Damage of(Trace trace) {
    return Contour.isMeasurable(trace) ? new NotchFinder(new Contour(trace)).find() : NONE;
  }

  public long count(Notch.Shape shape) {
    return notches.stream().filter(notch -> notch.shape() == shape).count();
  }

  /**
   * The distance between the two largest notches, over that from the lower of them to the tip.
   * Empty without two notches and a tip.
   */
  OptionalDouble dorsalRatio(Point tip) {
    if (notches.size() < 2 || count(Notch.Shape.MISSING_TIP) > 0) {
      return OptionalDouble.empty();
    }
    List<Point> largest =
        notches.stream()
            .sorted(Comparator.comparingDouble(Notch::area).reversed())
            .limit(2)
            .sorted(Comparator.comparingDouble(Notch::position))
            .map(Notch::bottom)
            .toList();
    return OptionalDouble.of(
        largest.get(0).distanceTo(largest.get(1)) / largest.get(1).distanceTo(tip));
  }
}
