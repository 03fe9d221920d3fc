package org.flukeprint.match.edge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flukeprint.core.Feature;

/**
 * Lays one outline on another. Marks that the warp has paired pin the edges lengthwise; everywhere
 * else a point may slide along the other outline.
 */
final class Registration {
  private static final int ROUNDS = 3;
  private static final int STRIDE = 8;
  private static final int PIN_STRIDE = 3;
  private static final int LATER_ROUNDS = 2;
  private static final double FIN_STIFFNESS = 0.003;
  private static final double FLUKE_STIFFNESS = 0.02;
  private static final double PIN = 0.07;
  private static final double LOOSE_PIN = 0.005;
  private static final double LEADING_PULL = 0.3;
  private static final double GAP_LIMIT = 3;
  private static final double TOLERANCE = 0.008;
  private static final double LEADING_REACH = 1.0;
  private static final double TRAILING_REACH = 1.0;
  private static final double WORST_DISTORTION = 1.5;
  private static final double WORST_SCALING = 3;

  /** Two points, by their indices on the curves, that the warp has paired. */
  private record Pin(int own, int other, double weight) {}

  private final Probe probe;
  private final Curve other;
  private final View otherView;
  private final List<Pin> pins = new ArrayList<>();
  private final Affine earlier;
  private Affine map = Affine.IDENTITY;
  private final double[] gaps = new double[2];
  private final double[] counts = new double[2];

  /**
   * Fits the second edge of the pairing onto the first, which is a profile of the probe's curve.
   *
   * @param earlier how the second edge has been mapped already
   */
  Registration(Probe probe, Pairing pairing, Affine earlier) {
    this.probe = probe;
    this.earlier = earlier;
    otherView = pairing.other().view;
    other = otherView.smooth();
    for (int i = 0; i < pairing.size(); i += PIN_STRIDE) {
      if (pairing.seen(i) > 0) {
        double shared = pairing.shared(i);
        double marked = Math.max(0, shared) / (Math.abs(shared) + 2);
        pins.add(
            new Pin(
                Math.round(pairing.own().source[i]),
                Math.round(pairing.other().source[pairing.partner(i)]),
                pairing.seen(i) * (LOOSE_PIN + PIN * marked)));
      }
    }
    if (!pins.isEmpty()) {
      fit();
    }
  }

  private void fit() {
    AffineFit pinned =
        new AffineFit(otherView.feature() == Feature.FIN ? FIN_STIFFNESS : FLUKE_STIFFNESS);
    pins.forEach(pin -> pull(pinned, pin));
    boolean fresh = earlier.equals(Affine.IDENTITY);
    if (fresh) {
      accept(pinned.solve());
    }
    for (int round = fresh ? ROUNDS : LATER_ROUNDS; round > 0; round--) {
      AffineFit fit = pinned.copy();
      slide(fit, TOLERANCE * (1 << (round - 1)));
      accept(fit.solve());
    }
  }

  private void accept(Affine fitted) {
    Affine whole = earlier.then(fitted);
    if (whole.determinant() > 0
        && whole.distortion() < WORST_DISTORTION
        && Math.abs(Math.log(whole.scale())) < Math.log(WORST_SCALING)) {
      map = fitted;
    }
  }

  private void pull(AffineFit fit, Pin pin) {
    double x = other.x[pin.other];
    double y = other.y[pin.other];
    fit.pull(x, y, 1, 0, probe.smooth.x[pin.own], pin.weight);
    fit.pull(x, y, 0, 1, probe.smooth.y[pin.own], pin.weight);
  }

  /**
   * Draws each point of the other outline to the nearest stretch of the probe, and notes the gaps.
   */
  private void slide(AffineFit fit, double tolerance) {
    Arrays.fill(gaps, 0);
    Arrays.fill(counts, 0);
    Curve own = probe.smooth;
    int origin = (int) otherView.origin();
    int ownOrigin = (int) probe.view.origin();
    boolean fin = otherView.feature() == Feature.FIN;
    for (int arm = 0; arm < 2; arm++) {
      int step = arm == 0 ? -STRIDE : STRIDE;
      double reach =
          (!fin ? 2 : arm == 0 ? LEADING_REACH : TRAILING_REACH) * Outline.POINTS_PER_UNIT;
      int near = ownOrigin;
      for (int j = origin + step / 2; j >= 0 && j < other.size(); j += step) {
        double x = map.x(other.x[j], other.y[j]);
        double y = map.y(other.x[j], other.y[j]);
        near = own.nearest(x, y, Math.max(0, Math.min(own.size() - 1, near + step)));
        if (near == 0
            || near == own.size() - 1
            || Math.abs(near - ownOrigin) > reach
            || other.seen[j] * own.seen[near] == 0) {
          continue;
        }
        double normalX = probe.normals.x[near];
        double normalY = probe.normals.y[near];
        double target = own.x[near] * normalX + own.y[near] * normalY;
        double gap = x * normalX + y * normalY - target;
        double seen = other.seen[j] * own.seen[near];
        double weight =
            seen * (fin && arm == 0 ? LEADING_PULL : 1) / (1 + gap * gap / (tolerance * tolerance));
        fit.pull(other.x[j], other.y[j], normalX, normalY, target, weight);
        gaps[arm] += seen * Math.min(Math.abs(gap), GAP_LIMIT * tolerance);
        counts[arm] += seen;
      }
    }
  }

  /**
   * The other outline in the probe's frame, with its positions counted so that pinned marks agree.
   */
  View placed() {
    View placed = otherView.mapped(map);
    if (pins.isEmpty()) {
      return placed;
    }
    float[] lengths = placed.smooth().lengths();
    double sum = 0;
    double total = 0;
    for (Pin pin : pins) {
      sum += pin.weight * (lengths[pin.other] - probe.along[pin.own]);
      total += pin.weight;
    }
    return placed.from(Signals.crossings(lengths, sum / total, 0, 1)[0]);
  }

  /** The mean gap between the outlines before the origin (arm 0) or after it (arm 1). */
  double gap(int arm) {
    return (gaps[arm] + 2 * TOLERANCE) / (counts[arm] + 2);
  }

  /** From the other outline's own frame to the probe's. */
  Affine map() {
    return earlier.then(map);
  }
}
