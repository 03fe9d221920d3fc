package org.flukeprint.grade;

import org.flukeprint.core.Extent;
import org.flukeprint.photo.Photo;
import org.flukeprint.trace.Trace;

/** Grades a traced fin. Safe on any thread. */
public final class Grader {
  /**
   * Raised whenever the same photo and trace would be graded differently, so that stored grades are
   * measured again.
   */
  public static final int VERSION = 1;

  private Grader() {}

  public static Assessment assess(Photo photo, Trace trace) {
    if (!Contour.isMeasurable(trace)) {
      return new Assessment(
          new Measurements(trace.feature(), 0, 0, 0, 0, 0, 0),
          Extent.PARTIAL,
          Damage.NONE,
          trace.box().centre());
    }
    Contour contour = new Contour(trace);
    Damage damage = new NotchFinder(contour).find();
    EdgeLight light = new EdgeLight(photo, contour, damage);
    Coverage coverage = Coverage.of(photo, contour, light);
    Measurements measurements =
        new Measurements(
            trace.feature(),
            contour.size(),
            light.blur(),
            light.contrast(),
            light.brightness(),
            Viewpoint.angle(contour),
            coverage.share() * light.clearShare());
    return new Assessment(measurements, coverage.extent(), damage, trace.start());
  }
}
