package org.flukeprint.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Point;

/**
 * A piece missing from the trailing edge.
 *
 * @param position of its middle along the undamaged edge, from 0 to 1; for a missing tip, the share
 *     of the edge that is gone
 * @param depth as a share of the straight distance between the ends of the edge
 * @param width of its mouth, in the same unit
 * @param lean how far the bottom lies beside the mouth's middle, in widths
 */
public record Mark(Kind kind, double position, double depth, double width, double lean) {
  /** The form of the missing piece. */
  public enum Kind {
    V,
    U,
    SQUARE,
    SLIT,
    OVERHANG,
    TEAR,
    MISSING_TIP
  }

  private static final List<Kind> USUAL =
      List.of(
          Kind.V, Kind.V, Kind.V, Kind.U, Kind.U, Kind.U, Kind.SQUARE, Kind.SLIT, Kind.OVERHANG);

  /** An upright mark of the usual proportions for its kind. */
  public static Mark of(Kind kind, double position, double depth) {
    double widthPerDepth =
        switch (kind) {
          case V, SQUARE -> 1.5;
          case U -> 1.9;
          case SLIT -> 0.45;
          case OVERHANG, TEAR -> 1.1;
          case MISSING_TIP -> 0;
        };
    return new Mark(kind, position, depth, depth * widthPerDepth, kind == Kind.OVERHANG ? 0.9 : 0);
  }

  public static Mark missingTip(double share) {
    return of(Kind.MISSING_TIP, share, share);
  }

  static Mark random(SplittableRandom random, Feature feature, double shallowest, double deepest) {
    double depth = shallowest * Math.pow(deepest / shallowest, random.nextDouble());
    Kind kind = depth > 0.085 ? Kind.TEAR : USUAL.get(random.nextInt(USUAL.size()));
    // Dorsal fins are damaged most where they are thinnest, towards the tip.
    double position =
        feature == Feature.FIN
            ? 0.07 + 0.75 * Math.pow(random.nextDouble(), 1.3)
            : random.nextDouble(0.05, 0.95);
    Mark usual = of(kind, position, feature == Feature.FIN ? depth : depth / 2);
    double lean = usual.lean * (random.nextBoolean() ? 1 : -1) + random.nextDouble(-0.3, 0.3);
    return new Mark(kind, position, usual.depth, usual.width * random.nextDouble(0.75, 1.5), lean);
  }

  boolean overlaps(Mark other) {
    return from() < other.to() && other.from() < to();
  }

  private double from() {
    return kind == Kind.MISSING_TIP ? 0 : position - reach();
  }

  private double to() {
    return position + reach();
  }

  private double reach() {
    return width * Math.max(0.55, Math.abs(lean) + 0.2) + 0.008;
  }

  /** The cut from one lip to the other: x along the edge from its middle, y into the fin. */
  List<Point> profile() {
    List<Point> points = new ArrayList<>();
    int steps = 24;
    for (int i = 0; i <= steps; i++) {
      double across = -Math.cos(Math.PI * i / steps);
      double down =
          switch (kind) {
            case V -> 1 - Math.abs(across);
            case U, OVERHANG -> Math.pow(1 - across * across, 0.7);
            case SQUARE -> Math.min(1, 6 * (1 - Math.abs(across)));
            case SLIT -> 1 - Math.pow(Math.abs(across), 1.6);
            case TEAR, MISSING_TIP ->
                (1 - Math.pow(Math.abs(across), 1.4))
                    * (1 + 0.15 * Math.sin(8 * across) * Math.cos(40 * position));
          };
      points.add(new Point(width * (across / 2 + lean * down), depth * down));
    }
    return points;
  }
}
