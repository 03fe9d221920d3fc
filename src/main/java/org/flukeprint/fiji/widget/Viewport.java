package org.flukeprint.fiji.widget;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.flukeprint.core.Box;
import org.flukeprint.core.Point;

/** The part of a scene that is in view. Panes that share one zoom and pan together. */
public final class Viewport {
  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 200;

  private final List<Runnable> listeners = new ArrayList<>();
  private Box home = new Box(0, 0, 1, 1);
  private Point centre = home.centre();
  private double zoom = 1;
  private boolean brightened;

  /** Fills the panes with this part of the scene, and makes it what {@link #fit} returns to. */
  public void frame(Box part) {
    home = part;
    fit();
  }

  public void fit() {
    moveTo(home.centre(), 1);
  }

  public void zoomBy(double factor) {
    zoomAbout(centre, factor);
  }

  /** Zooms so that this point of the scene stays where it is on the screen. */
  void zoomAbout(Point fixed, double factor) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    double kept = zoom / next;
    moveTo(
        new Point(
            fixed.x() + (centre.x() - fixed.x()) * kept,
            fixed.y() + (centre.y() - fixed.y()) * kept),
        next);
  }

  void panBy(double across, double down) {
    moveTo(new Point(centre.x() + across, centre.y() + down), zoom);
  }

  void toggleBrightness() {
    brightened = !brightened;
    listeners.forEach(Runnable::run);
  }

  boolean isBrightened() {
    return brightened;
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  AffineTransform toScreen(int width, int height) {
    double scale =
        zoom
            * Math.min(
                Math.max(1, width) / Math.max(1, home.width()),
                Math.max(1, height) / Math.max(1, home.height()));
    return new AffineTransform(
        scale, 0, 0, scale, width / 2.0 - scale * centre.x(), height / 2.0 - scale * centre.y());
  }

  private void moveTo(Point newCentre, double newZoom) {
    centre = newCentre;
    zoom = newZoom;
    listeners.forEach(Runnable::run);
  }
}
