package org.flukeprint.workflow.catalogue;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Box;
import org.flukeprint.core.Feature;
import org.flukeprint.photo.Photo;
import org.flukeprint.photo.UnreadablePhotoException;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.StoredPhoto;
import org.flukeprint.study.Study;
import org.flukeprint.trace.Trace;

/** A fin as people look at it: its photo, and the part around its trace. */
public record FinPhoto(StoredPhoto photo, Optional<Trace> trace) {
  private static final double MARGIN = 0.2;
  private static final double FLUKE_DEPTH = 0.45;

  /** For a sighting that has a photo. */
  public static FinPhoto of(Study study, Sighting fin) {
    return new FinPhoto(fin.photo().orElseThrow(), study.traces().get(fin.id()));
  }

  /** The trace with a margin, on whole pixels of a photo of this size. */
  public static Box around(Trace trace, int width, int height) {
    Box whole = new Box(0, 0, width, height);
    Box box = trace.box();
    // The pattern of flukes lies below their edge.
    Box animal =
        trace.feature() == Feature.FLUKE
            ? new Box(
                box.x(), box.y(), box.width(), Math.max(box.height(), FLUKE_DEPTH * box.width()))
            : box;
    Box wide = animal.grown(MARGIN * Math.sqrt(animal.area()));
    Box part =
        new Box(
                Math.floor(wide.x()),
                Math.floor(wide.y()),
                Math.ceil(wide.width()),
                Math.ceil(wide.height()))
            .intersection(whole);
    return part.area() > 0 ? part : whole;
  }

  public static Photo crop(Photo photo, Box part) {
    return photo.crop((int) part.x(), (int) part.y(), (int) part.width(), (int) part.height());
  }

  /** The whole photo when there is no trace. */
  public Box view() {
    return trace
        .map(found -> around(found, photo.width(), photo.height()))
        .orElse(new Box(0, 0, photo.width(), photo.height()));
  }

  /**
   * The whole photo. Another picture under its name is refused, lest a person judge the wrong
   * animal. The refusal leaves out the file's name, which blind grading must not show.
   */
  public Photo read() {
    try {
      return photo.read();
    } catch (UnreadablePhotoException e) {
      throw new BadInputException("The photo cannot be shown: " + e.getMessage() + ".", e);
    }
  }

  /** The view, at most so many pixels long; empty when the photo cannot be read. */
  public Optional<BufferedImage> thumbnail(int longerSide) {
    try {
      return Optional.of(crop(read(), view()).reducedTo(longerSide).toImage());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }
}
