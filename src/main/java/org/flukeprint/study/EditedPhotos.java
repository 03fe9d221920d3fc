package org.flukeprint.study;

/** Files that import has recognised as a known photo, although their metadata has changed since. */
public final class EditedPhotos {
  private static final String PREFIX = "edited:";

  private final Settings settings;

  public EditedPhotos(Study study) {
    settings = study.settings();
  }

  public void accept(String sha256, StoredPhoto photo) {
    settings.put(PREFIX + sha256, photo.sha256());
  }

  /** The hash under which the study would know a file with this one. */
  public String original(String sha256) {
    return settings.get(PREFIX + sha256).orElse(sha256);
  }

  /** Whether a file with this hash is the photo, as imported or as accepted later. */
  public boolean isContentOf(String sha256, StoredPhoto photo) {
    return sha256.equals(photo.sha256()) || original(sha256).equals(photo.sha256());
  }
}
