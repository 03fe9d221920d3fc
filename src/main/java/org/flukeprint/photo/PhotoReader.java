package org.flukeprint.photo;

import java.nio.file.Path;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Parallel;

/** Reads JPEG, PNG, TIFF and the previews in RAW files as upright photos. */
public final class PhotoReader {
  static final long MOST_PIXELS = 150_000_000;

  /** Three for the pixels; the rest for the file and for crops. */
  private static final int WORKING_BYTES_PER_PIXEL = 4;

  private static final double SHARE_OF_HEAP = 0.75;

  private PhotoReader() {}

  /**
   * For one photo that must be there. A batch uses {@link #decode}, to note the reason and go on.
   */
  public static Photo read(Path file) {
    try {
      return decode(file);
    } catch (UnreadablePhotoException e) {
      throw new BadInputException(file + ": " + e.getMessage() + ".", e);
    }
  }

  public static Photo decode(Path file) throws UnreadablePhotoException {
    return PhotoFile.load(file).decode();
  }

  /** How many photos of so many pixels can be worked on at once: one a core, if the heap allows. */
  public static int threadsFor(long pixels) {
    long fitting = usableMemory() / (WORKING_BYTES_PER_PIXEL * Math.max(1, pixels));
    return (int) Math.max(1, Math.min(Parallel.cores(), fitting));
  }

  static long usableMemory() {
    return (long) (SHARE_OF_HEAP * Runtime.getRuntime().maxMemory());
  }
}
