package org.flukeprint.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.flukeprint.core.Box;
import org.flukeprint.core.Point;
import org.flukeprint.photo.Photo;
import org.flukeprint.trace.Edge;
import org.flukeprint.trace.Trace;

/** Pictures of photos with their traces drawn on them. */
public final class TraceOverlay {
  private static final Color SURE = new Color(0xffe100);
  private static final Color UNSURE = new Color(0xff6a00);
  private static final Color HIDDEN = new Color(0xff30d0);
  private static final Color LEADING = new Color(0x30d8ff);
  private static final double SURE_FROM = 0.6;
  private static final double MARGIN = 0.1;
  private static final double LANDMARK_RADIUS = 3.5;

  private final Box view;
  private final BufferedImage image;

  private TraceOverlay(Photo photo, Box region, int width, int height) {
    int left = (int) Math.max(0, Math.min(photo.width() - 1, region.x()));
    int top = (int) Math.max(0, Math.min(photo.height() - 1, region.y()));
    Photo crop =
        photo.crop(
            left,
            top,
            (int) Math.max(1, Math.min(photo.width(), region.right()) - left),
            (int) Math.max(1, Math.min(photo.height(), region.bottom()) - top));
    double scale = Math.min((double) width / crop.width(), (double) height / crop.height());
    view = new Box(left, top, crop.width(), crop.height());
    image =
        crop.resized(
                (int) Math.max(1, crop.width() * scale), (int) Math.max(1, crop.height() * scale))
            .toImage();
  }

  /** One fin with a little water round it, scaled to fit the size. */
  public static BufferedImage closeUp(Photo photo, Trace trace, int width, int height) {
    Box box = trace.box();
    return of(
        photo,
        box.grown(MARGIN * Math.max(box.width(), box.height())),
        List.of(trace),
        width,
        height);
  }

  /** The whole photo, scaled to fit the size. */
  public static BufferedImage whole(Photo photo, List<Trace> traces, int width, int height) {
    return of(photo, new Box(0, 0, photo.width(), photo.height()), traces, width, height);
  }

  /** A region of the photo, scaled to fit the size. */
  public static BufferedImage of(
      Photo photo, Box region, List<Trace> traces, int width, int height) {
    TraceOverlay overlay = new TraceOverlay(photo, region, width, height);
    Graphics2D graphics = overlay.image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (Trace trace : traces) {
      overlay.draw(graphics, trace.leading(), LEADING, LEADING);
      overlay.draw(graphics, trace.trailing(), SURE, UNSURE);
      graphics.setColor(SURE);
      Stream.concat(Stream.of(trace.start(), trace.end()), trace.centralNotch().stream())
          .map(overlay::inPicture)
          .forEach(
              mark ->
                  graphics.draw(
                      new Ellipse2D.Double(
                          mark.x() - LANDMARK_RADIUS,
                          mark.y() - LANDMARK_RADIUS,
                          2 * LANDMARK_RADIUS,
                          2 * LANDMARK_RADIUS)));
    }
    graphics.dispose();
    return overlay.image;
  }

  private void draw(Graphics2D graphics, Edge edge, Color sure, Color unsure) {
    for (int i = 1; i < edge.size(); i++) {
      Point from = inPicture(edge.point(i - 1));
      Point to = inPicture(edge.point(i));
      graphics.setColor(edge.hidden(i) ? HIDDEN : edge.confidence(i) >= SURE_FROM ? sure : unsure);
      graphics.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }
  }

  private Point inPicture(Point place) {
    return new Point(
        (place.x() - view.x()) * image.getWidth() / view.width(),
        (place.y() - view.y()) * image.getHeight() / view.height());
  }
}
