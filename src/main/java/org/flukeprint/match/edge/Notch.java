package org.flukeprint.match.edge;

import java.util.ArrayList;
import java.util.List;
import org.flukeprint.core.Point;

/** A cut into an edge, plain enough that it should show in any other photo of the animal. */
record Notch(int position, int halfWidth, double depth) {
  static final double WELL_SEEN = 0.5;
  private static final double SHALLOWEST = 0.006;
  private static final double SHALLOWEST_PIXELS = 1;
  private static final int SHOULDER = 2;

  static List<Notch> on(Profile profile, double pixel) {
    float[] depths = new float[profile.seen.length];
    for (int i = 0; i < depths.length; i++) {
      depths[i] = profile.depthAt(i);
    }
    List<Notch> notches = new ArrayList<>();
    for (int start = 0; start < depths.length; start++) {
      int deepest = start;
      int end = start;
      for (; end < depths.length && depths[end] > 0; end++) {
        deepest = depths[end] > depths[deepest] ? end : deepest;
      }
      int halfWidth = (end - start) / 2 + SHOULDER;
      if (depths[deepest] > SHALLOWEST / 3
          && profile.seen[deepest] > WELL_SEEN
          && !profile.isCentralNotch(deepest)) {
        Notch notch = new Notch(deepest, halfWidth, depthAt(profile, deepest, halfWidth));
        if (notch.showsAt(pixel)) {
          notches.add(notch);
        }
      }
      start = end;
    }
    return notches;
  }

  boolean showsAt(double pixel) {
    return depth > Math.hypot(SHALLOWEST, SHALLOWEST_PIXELS * pixel);
  }

  /** From 0 for the shallowest notch, growing slowly. */
  double strength() {
    return Math.log(depth / SHALLOWEST);
  }

  /** How far the edge lies inside the chord between its points on either side. */
  static double depthAt(Profile profile, int position, int halfWidth) {
    Point before = profile.point(position - halfWidth);
    Point middle = profile.point(position);
    Point after = profile.point(position + halfWidth);
    double inward =
        (after.x() - before.x()) * (middle.y() - before.y())
            - (after.y() - before.y()) * (middle.x() - before.x());
    return inward / (before.distanceTo(after) + 1e-9);
  }
}
