package org.flukeprint.study;

import java.util.Map;

/** Files that import has recognised as a known photo, although their metadata has changed since. */
public final class EditedPhotos {
  private final Database database;

  public EditedPhotos(Study study) {
    database = study.database();
  }

  public void accept(String sha256, StoredPhoto photo) {
    database.update("INSERT OR IGNORE INTO edited_photo VALUES (?, ?)", sha256, photo.sha256());
  }

  /** The hash under which the study would know a file with this one. */
  public String original(String sha256) {
    return database
        .first(
            "SELECT original FROM edited_photo WHERE sha256 = ?",
            row -> row.text("original"),
            sha256)
        .orElse(sha256);
  }

  void addAll(EditedPhotos other) {
    other.database.forEach(
        "SELECT * FROM edited_photo ORDER BY rowid",
        row -> Map.entry(row.text("sha256"), row.text("original")),
        edit ->
            database.update(
                "INSERT OR IGNORE INTO edited_photo VALUES (?, ?)",
                edit.getKey(),
                edit.getValue()));
  }
}
