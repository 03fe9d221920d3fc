package org.flukeprint.match.edge;

import org.flukeprint.core.Point;

/**
 * A line of points, each seen (1), hidden (0) or in between. The animal is on the right of travel.
 */
final class Curve {

  final float[] x;
  final float[] y;
  final float[] seen;

  Curve(float[] x, float[] y, float[] seen) {
    this.x = x;
    this.y = y;
    this.seen = seen;
  }

  int size() {
    return x.length;
  }

  Point point(float index) {
    return new Point(Signals.at(x, index), Signals.at(y, index));
  }

  Curve mapped(Affine map) {
    float[] mappedX = new float[size()];
    float[] mappedY = new float[size()];
    combine((float) map.xx(), (float) map.xy(), (float) map.shiftX(), mappedX);
    combine((float) map.yx(), (float) map.yy(), (float) map.shiftY(), mappedY);
    return new Curve(mappedX, mappedY, seen);
  }

  private void combine(float ofX, float ofY, float shift, float[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = ofX * x[i] + ofY * y[i] + shift;
    }
  }

  Curve reversed() {
    float[] indices = new float[size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = indices.length - 1 - i;
    }
    return at(indices);
  }

  Curve blurred(int gap) {
    return new Curve(Signals.blur(x, gap), Signals.blur(y, gap), seen);
  }

  Curve blurredUpTo(int widestGap) {
    return new Curve(Signals.blurUpTo(x, widestGap), Signals.blurUpTo(y, widestGap), seen);
  }

  Curve at(float[] indices) {
    return new Curve(Signals.at(x, indices), Signals.at(y, indices), Signals.at(seen, indices));
  }

  /** The distance travelled to each point. */
  float[] lengths() {
    float[] lengths = new float[size()];
    for (int i = 1; i < lengths.length; i++) {
      float across = x[i] - x[i - 1];
      float down = y[i] - y[i - 1];
      lengths[i] = lengths[i - 1] + (float) Math.sqrt(across * across + down * down);
    }
    return lengths;
  }

  /** Unit vectors that point into the animal. */
  Curve normals() {
    float[] normalX = new float[size()];
    float[] normalY = new float[size()];
    for (int i = 0; i < normalX.length; i++) {
      int before = Math.max(i - 1, 0);
      int after = Math.min(i + 1, normalX.length - 1);
      float across = x[after] - x[before];
      float down = y[after] - y[before];
      float inverse = 1 / (float) Math.sqrt(across * across + down * down + 1e-20f);
      normalX[i] = -down * inverse;
      normalY[i] = across * inverse;
    }
    return new Curve(normalX, normalY, seen);
  }

  /** The nearest point that is reached by walking downhill from {@code start}. */
  int nearest(double toX, double toY, int start) {
    int index = start;
    double distance = squaredDistance(index, toX, toY);
    for (int step = -1; step <= 1; step += 2) {
      while (index + step >= 0 && index + step < size()) {
        double next = squaredDistance(index + step, toX, toY);
        if (next >= distance) {
          break;
        }
        distance = next;
        index += step;
      }
    }
    return index;
  }

  private double squaredDistance(int index, double toX, double toY) {
    return (x[index] - toX) * (x[index] - toX) + (y[index] - toY) * (y[index] - toY);
  }
}
