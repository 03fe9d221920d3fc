package org.flukeprint.photo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Finds the JPEG that a camera embeds in a RAW file, whatever the maker's container. */
final class RawPreview {
  /** Anything smaller is a thumbnail, on which no notch could be seen. */
  private static final int SMALLEST_SIDE = 640;

  private RawPreview() {}

  /** The largest preview that decodes; sensor data can look like a JPEG's start by chance. */
  static Jpeg in(byte[] file) throws UnreadablePhotoException {
    List<JpegLayout> previews = new ArrayList<>();
    for (int at = 0; at < file.length; at++) {
      if (JpegLayout.startsAt(file, at)) {
        JpegLayout.at(file, at).filter(RawPreview::isUsable).ifPresent(previews::add);
      }
    }
    previews.sort(Comparator.comparingInt(layout -> -layout.width() * layout.height()));
    UnreadablePhotoException failure = null;
    for (JpegLayout layout : previews) {
      Jpeg preview = new Jpeg(layout);
      try {
        preview.verify();
        return preview;
      } catch (UnreadablePhotoException e) {
        failure = e;
      }
    }
    throw new UnreadablePhotoException(
        "a RAW file without a usable preview: export it as JPEG or TIFF", failure);
  }

  private static boolean isUsable(JpegLayout layout) {
    return layout.isOrdinary()
        && layout.components() == 3
        && Math.max(layout.width(), layout.height()) >= SMALLEST_SIDE
        && (long) layout.width() * layout.height() <= PhotoReader.MOST_PIXELS;
  }
}
