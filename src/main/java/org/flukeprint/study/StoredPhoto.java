package org.flukeprint.study;

import java.nio.file.Path;
import java.util.Collection;
import org.flukeprint.core.Feature;
import org.flukeprint.photo.PhotoReader;

/**
 * A photo as the study knows it.
 *
 * @param path below {@code folder}, with forward slashes
 * @param width of the upright photo
 * @param traced whether the tracer has searched it, even if in vain
 * @param review why a person should look at it; empty when there is no need
 */
public record StoredPhoto(
    long id,
    Path folder,
    String path,
    String sha256,
    long bytes,
    int width,
    int height,
    Feature feature,
    boolean traced,
    String review) {
  /** How many of these photos can be worked on at once. */
  public static int threadsFor(Collection<StoredPhoto> photos) {
    return PhotoReader.threadsFor(photos.stream().mapToLong(StoredPhoto::pixels).max().orElse(1));
  }

  public long pixels() {
    return (long) width * height;
  }

  /** Where the photo should be. It may be missing. */
  public Path file() {
    return folder.resolve(path);
  }
}
