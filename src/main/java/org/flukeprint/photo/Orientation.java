package org.flukeprint.photo;

import java.nio.file.Path;

/** What a file's EXIF tag says of how its pixels are stored. */
public final class Orientation {
  private Orientation() {}

  /** Whether they must be turned or mirrored to stand upright. */
  public static boolean needsTurning(Path file) {
    return MetadataReader.orientation(MetadataReader.tags(file)) > 1;
  }
}
