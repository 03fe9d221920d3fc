package org.flukeprint.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flukeprint.core.Point;

/** An immutable line of sub-pixel points, each with a confidence, some perhaps hidden. */
public final class Edge {
  public static final Edge EMPTY =
      new Edge(new float[0], new float[0], new float[0], new boolean[0]);

  private final float[] x;
  private final float[] y;
  private final float[] confidence;
  private final boolean[] hidden;

  public Edge(float[] x, float[] y, float[] confidence, boolean[] hidden) {
    if (y.length != x.length || confidence.length != x.length || hidden.length != x.length) {
      throw new IllegalArgumentException("The arrays of an edge differ in length");
    }
    this.x = x.clone();
    this.y = y.clone();
    this.confidence = confidence.clone();
    this.hidden = hidden.clone();
  }

  /** A wholly visible, wholly confident edge. */
  public static Edge through(List<Point> points) {
    float[] x = new float[points.size()];
    float[] y = new float[points.size()];
    float[] confidence = new float[points.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = (float) points.get(i).x();
      y[i] = (float) points.get(i).y();
      confidence[i] = 1;
    }
    return new Edge(x, y, confidence, new boolean[x.length]);
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  public Point point(int index) {
    return new Point(x[index], y[index]);
  }

  public List<Point> points() {
    return IntStream.range(0, size()).mapToObj(this::point).toList();
  }

  /** From 0 to 1. */
  public double confidence(int index) {
    return confidence[index];
  }

  /** A hidden point only bridges a gap: it is no evidence of the animal's outline. */
  public boolean hidden(int index) {
    return hidden[index];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Edge edge
        && Arrays.equals(x, edge.x)
        && Arrays.equals(y, edge.y)
        && Arrays.equals(confidence, edge.confidence)
        && Arrays.equals(hidden, edge.hidden);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(x) + Arrays.hashCode(y);
  }
}
