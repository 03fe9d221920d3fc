package org.flukeprint.simulate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.flukeprint.core.Point;
import org.flukeprint.grade.Polyline;

/** The few operations on lines that drawing an animal needs. */
final class Curves {
  private Curves() {}

  /** A cubic Bezier curve, given as x and y of its four control points. */
  static List<Point> bezier(double... control) {
    List<Point> points = new ArrayList<>();
    int steps = 100;
    for (int i = 0; i <= steps; i++) {
      double done = (double) i / steps;
      double left = 1 - done;
      double[] weights = {
        left * left * left, 3 * left * left * done, 3 * left * done * done, done * done * done
      };
      double x = 0;
      double y = 0;
      for (int k = 0; k < 4; k++) {
        x += weights[k] * control[2 * k];
        y += weights[k] * control[2 * k + 1];
      }
      points.add(new Point(x, y));
    }
    return points;
  }

  static List<Point> reversed(List<Point> points) {
    List<Point> copy = new ArrayList<>(points);
    Collections.reverse(copy);
    return copy;
  }

  static List<Point> joined(List<Point> first, List<Point> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Moves a line sideways by smooth random amounts that fade out at both ends. */
  static List<Point> wavy(
      List<Point> points, SplittableRandom random, double amplitude, double wavelength) {
    Polyline line = new Polyline(points);
    Noise noise = new Noise(random.nextLong());
    List<Point> moved = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double along = line.distance(i);
      double fade = Math.min(1, Math.min(along, line.length() - along) / 0.04);
      moved.add(line.beside(along, fade * amplitude * noise.at(along / wavelength, 0)));
    }
    return moved;
  }
}
