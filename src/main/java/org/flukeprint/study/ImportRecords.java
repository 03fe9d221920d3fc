package org.flukeprint.study;

import java.util.Map;
import java.util.function.BiConsumer;
import org.flukeprint.core.Hashes;

/**
 * Notes of what was imported, each under the name of its source. They are settings whose names end
 * in a hash of their text, so that merging two studies keeps the notes of both.
 */
public final class ImportRecords {
  private static final String PREFIX = "imported:";
  private static final int HASH_DIGITS = 16;
  private static final String SOURCE =
      "substr(name, "
          + (PREFIX.length() + 1)
          + ", length(name) - "
          + (PREFIX.length() + HASH_DIGITS)
          + ")";
  private static final String IS_RECORD = "name GLOB '" + PREFIX + "*'";

  private final Database database;

  public ImportRecords(Study study) {
    database = study.database();
  }

  /** Hands over each source and its text. After a merge a source may come more than once. */
  public void forEach(BiConsumer<String, String> receiver) {
    database.forEach(
        "SELECT " + SOURCE + " AS source, value FROM setting WHERE " + IS_RECORD + " ORDER BY name",
        row -> Map.entry(row.text("source"), row.text("value")),
        entry -> receiver.accept(entry.getKey(), entry.getValue()));
  }

  /** Replaces all that was noted of the source. */
  public void put(String source, String text) {
    database.transaction(
        () -> {
          database.update(
              "DELETE FROM setting WHERE " + IS_RECORD + " AND " + SOURCE + " = ?", source);
          return database.update(
              "INSERT INTO setting VALUES (?, ?)",
              PREFIX + source + Hashes.sha256(text).substring(0, HASH_DIGITS),
              text);
        });
  }
}
