package org.flukeprint.simulate;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.flukeprint.core.Box;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Point;
import org.flukeprint.grade.Polyline;
import org.flukeprint.trace.Edge;
import org.flukeprint.trace.Trace;

/** Makes of one trace another that the same animal might have given, without painting a photo. */
public final class Retracing {
  private static final double JITTER_PIXELS = 0.35;
  private static final double WOBBLE_PIXELS = 0.6;
  private static final double FLEX = 0.012;
  private static final double TIP_WANDER = 0.03;
  private static final double BASE_WANDER = 0.15;
  private static final double SLIP_DEPTH = 0.02;

  private Retracing() {}

  /** The same edge from another viewpoint. Difficulty runs from 0 (a catalogue photo) to 1. */
  public static Trace reposed(Trace trace, double difficulty, long seed) {
    Pose pose = Pose.random(trace.feature(), difficulty, seed);
    double scale = Math.min(1, pose.size() / trace.start().distanceTo(trace.end()));
    AffineTransform camera = AffineTransform.getRotateInstance(Math.toRadians(pose.tilt()));
    camera.scale(
        scale * Math.cos(Math.toRadians(pose.yaw())),
        scale * Math.cos(Math.toRadians(pose.pitch())));
    camera.shear(0, Math.sin(Math.toRadians(pose.yaw())) * Math.sin(Math.toRadians(pose.pitch())));
    UnaryOperator<Point> project =
        point -> {
          Point2D seen = camera.transform(new Point2D.Double(point.x(), point.y()), null);
          return new Point(seen.getX(), seen.getY());
        };
    return with(
        trace,
        trace.trailing().points().stream().map(project).toList(),
        trace.leading().points().stream().map(project).toList(),
        trace.centralNotch().map(project));
  }

  /**
   * With a tracer's faults and a fin's flexing: blur, jitter, ends that wander and, more often with
   * the difficulty, a stretch where the line leaves the edge.
   */
  public static Trace withErrors(Trace trace, double difficulty, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double size = trace.start().distanceTo(trace.end());
    List<Point> whole =
        Curves.joined(Curves.reversed(trace.leading().points()), trace.trailing().points());
    List<Point> line =
        new Polyline(whole).smoothed(random.nextDouble(0.7, 1.5 + 2 * difficulty)).points();
    line = displaced(line, random, JITTER_PIXELS * (1 + difficulty), 3);
    line = displaced(line, random, WOBBLE_PIXELS * (1 + difficulty), 15);
    line = displaced(line, random, FLEX * size, 0.8 * size);
    if (random.nextDouble() < 0.1 + 0.5 * difficulty) {
      line = slipped(line, random, size);
    }
    int length = trace.trailing().size();
    if (trace.feature() == Feature.FLUKE) {
      int wander = 1 + (int) (TIP_WANDER * length);
      return with(
          trace,
          line.subList(random.nextInt(wander), length - random.nextInt(wander)),
          List.of(),
          trace.centralNotch());
    }
    int tip = trace.leading().size() + (int) (TIP_WANDER * length * random.nextDouble(-1, 1));
    int start = Math.max(0, tip);
    int end = line.size() - (int) (BASE_WANDER * length * random.nextDouble());
    return with(
        trace, line.subList(start, end), Curves.reversed(line.subList(0, start)), Optional.empty());
  }

  private static List<Point> displaced(
      List<Point> line, SplittableRandom random, double reach, double wavelength) {
    Noise noise = new Noise(random.nextLong());
    return line.stream()
        .map(
            point ->
                new Point(
                    point.x() + reach * noise.at(point.x() / wavelength, point.y() / wavelength),
                    point.y()
                        + reach * noise.at(point.x() / wavelength + 1e4, point.y() / wavelength)))
        .toList();
  }

  /** As where spray or glare lies on the edge. */
  private static List<Point> slipped(List<Point> line, SplittableRandom random, double size) {
    Point centre = line.get(random.nextInt(line.size()));
    double radius = size * random.nextDouble(0.01, 0.04);
    double across = SLIP_DEPTH * size * random.nextDouble(-1, 1);
    double down = SLIP_DEPTH * size * random.nextDouble(-1, 1);
    return line.stream()
        .map(
            point -> {
              double share = Math.exp(-Math.pow(point.distanceTo(centre) / radius, 2));
              return new Point(point.x() + share * across, point.y() + share * down);
            })
        .toList();
  }

  private static Trace with(
      Trace trace, List<Point> trailing, List<Point> leading, Optional<Point> centralNotch) {
    return new Trace(
        trace.feature(),
        trace.side(),
        Box.around(Curves.joined(trailing, leading)),
        Edge.through(trailing),
        Edge.through(leading),
        centralNotch,
        trace.confidence());
  }
}
