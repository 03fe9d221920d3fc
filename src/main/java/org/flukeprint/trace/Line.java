package org.flukeprint.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flukeprint.core.Point;

/** An immutable run of edge points, with the geometry that tracing needs. */
record Line(List<Line.Node> nodes) {
  /** A point, how sure its place is, and how likely it is to be covered; both from 0 to 1. */
  record Node(Point point, double confidence, double hidden) {
    Node at(Point place) {
      return new Node(place, confidence, hidden);
    }

    Node towards(Node other, double share) {
      return new Node(
          between(point, other.point, share),
          confidence + share * (other.confidence - confidence),
          hidden + share * (other.hidden - hidden));
    }
  }

  Line {
    nodes = List.copyOf(nodes);
  }

  static Line through(List<Point> points) {
    return new Line(points.stream().map(point -> new Node(point, 1, 0)).toList());
  }

  static Line of(Edge edge) {
    return new Line(
        IntStream.range(0, edge.size())
            .mapToObj(i -> new Node(edge.point(i), edge.confidence(i), edge.hidden(i) ? 1 : 0))
            .toList());
  }

  /** A share beyond 0 to 1 lies on the line's extension. */
  static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  Edge toEdge() {
    float[] x = new float[size()];
    float[] y = new float[size()];
    float[] confidence = new float[size()];
    boolean[] hidden = new boolean[size()];
    for (int i = 0; i < size(); i++) {
      x[i] = (float) point(i).x();
      y[i] = (float) point(i).y();
      hidden[i] = nodes.get(i).hidden > 0.5;
      confidence[i] = hidden[i] ? 0 : (float) nodes.get(i).confidence;
    }
    return new Edge(x, y, confidence, hidden);
  }

  int size() {
    return nodes.size();
  }

  Point point(int index) {
    return nodes.get(index).point;
  }

  Point first() {
    return point(0);
  }

  Point last() {
    return point(size() - 1);
  }

  List<Point> points() {
    return nodes.stream().map(Node::point).toList();
  }

  double length() {
    double length = 0;
    for (int i = 1; i < size(); i++) {
      length += point(i).distanceTo(point(i - 1));
    }
    return length;
  }

  double meanConfidence() {
    return nodes.stream().mapToDouble(Node::confidence).average().orElse(0);
  }

  int nearest(Point place) {
    int best = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      double distance = point(i).distanceTo(place);
      if (distance < shortest) {
        shortest = distance;
        best = i;
      }
    }
    return best;
  }

  double distanceTo(Point place) {
    return point(nearest(place)).distanceTo(place);
  }

  /** Includes both ends. */
  Line part(int from, int to) {
    return new Line(nodes.subList(from, to + 1));
  }

  /** This line with another in place of the points from one index to another, inclusive. */
  Line spliced(int from, int to, Line middle) {
    return new Line(
        Stream.of(nodes.subList(0, from), middle.nodes, nodes.subList(to + 1, size()))
            .flatMap(List::stream)
            .toList());
  }

  Line followedBy(Line next) {
    return spliced(size(), size() - 1, next);
  }

  Line reversed() {
    return new Line(IntStream.range(0, size()).mapToObj(i -> nodes.get(size() - 1 - i)).toList());
  }

  Line moved(UnaryOperator<Point> move) {
    return new Line(nodes.stream().map(node -> node.at(move.apply(node.point))).toList());
  }

  /** Evenly spaced, as near to the spacing as keeps both ends. */
  Line resampled(double spacing) {
    double length = length();
    int steps = (int) Math.max(1, Math.round(length / spacing));
    List<Node> even = new ArrayList<>(List.of(nodes.get(0)));
    double passed = 0;
    for (int i = 1; i < size(); i++) {
      double stride = point(i).distanceTo(point(i - 1));
      while (even.size() < steps && even.size() * length / steps < passed + stride) {
        even.add(
            nodes
                .get(i - 1)
                .towards(nodes.get(i), (even.size() * length / steps - passed) / stride));
      }
      passed += stride;
    }
    even.add(nodes.get(size() - 1));
    return new Line(even);
  }

  /** A Gaussian average over neighbouring points, narrowing at the ends so that they stay. */
  Line smoothed(double sigma) {
    double[] bell = new double[(int) Math.ceil(2.5 * sigma) + 1];
    Arrays.setAll(bell, i -> Math.exp(-0.5 * i * i / (sigma * sigma)));
    List<Node> smooth = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      int reach = Math.min(bell.length - 1, Math.min(i, size() - 1 - i));
      Node mean = nodes.get(i);
      double total = 0;
      for (int offset = -reach; offset <= reach; offset++) {
        total += bell[Math.abs(offset)];
        mean = mean.towards(nodes.get(i + offset), bell[Math.abs(offset)] / total);
      }
      smooth.add(mean);
    }
    return new Line(smooth);
  }
}
