package org.flukeprint.fiji.widget;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.flukeprint.core.Box;

/** Part of a photo, ready to paint at any zoom, or the reason why it could not be read. */
public final class Picture {
  private static final int SMALLEST_SIDE = 600;

  private final List<BufferedImage> halvings = new ArrayList<>();
  private final Box part;
  private final String problem;

  /** The image shows {@code part} of the upright photo, at any scale. */
  public Picture(BufferedImage image, Box part) {
    this.part = part;
    this.problem = "";
    halvings.add(image);
    for (BufferedImage last = image;
        Math.min(last.getWidth(), last.getHeight()) > SMALLEST_SIDE; ) {
      last = halved(last);
      halvings.add(last);
    }
  }

  /** A picture that shows only a message. */
  public Picture(String problem, Box part) {
    this.part = part;
    this.problem = problem;
  }

  public Box part() {
    return part;
  }

  /** Empty when the photo was read. */
  public String problem() {
    return problem;
  }

  void paint(Graphics2D graphics, AffineTransform photoToScreen) {
    if (halvings.isEmpty()) {
      return;
    }
    double shownWidth = part.width() * Math.sqrt(Math.abs(photoToScreen.getDeterminant()));
    BufferedImage image = halvings.get(0);
    for (BufferedImage smaller : halvings) {
      if (smaller.getWidth() >= shownWidth) {
        image = smaller;
      }
    }
    AffineTransform place = new AffineTransform(photoToScreen);
    place.translate(part.x(), part.y());
    place.scale(part.width() / image.getWidth(), part.height() / image.getHeight());
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(image, place, null);
  }

  private static BufferedImage halved(BufferedImage image) {
    BufferedImage half =
        new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = half.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
    graphics.dispose();
    return half;
  }
}
