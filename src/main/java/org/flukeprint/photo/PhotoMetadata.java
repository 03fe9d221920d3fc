package org.flukeprint.photo;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What a photo's file says of itself. Missing text is empty.
 *
 * @param taken by the camera's clock, in no time zone
 * @param keywords from IPTC and XMP; the levels of a nested keyword are joined by a vertical bar
 */
public record PhotoMetadata(
    Optional<LocalDateTime> taken,
    Optional<Position> position,
    String photographer,
    List<String> keywords,
    String title,
    String caption) {
  public static final PhotoMetadata NONE =
      new PhotoMetadata(Optional.empty(), Optional.empty(), "", List.of(), "", "");

  public PhotoMetadata {
    keywords = List.copyOf(keywords);
  }

  /** In decimal degrees, north and east positive. */
  public record Position(double latitude, double longitude) {}
}
