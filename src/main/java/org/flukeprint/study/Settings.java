package org.flukeprint.study;

import java.util.Optional;

/** Named texts that belong to the study as a whole, such as its grading scheme. */
public final class Settings {
  private final Database database;

  Settings(Database database) {
    this.database = database;
  }

  public Optional<String> get(String name) {
    return database.first(
        "SELECT value FROM setting WHERE name = ?", row -> row.text("value"), name);
  }

  public void put(String name, String value) {
    if (!get(name).equals(Optional.of(value))) {
      database.update("INSERT OR REPLACE INTO setting VALUES (?, ?)", name, value);
    }
  }
}
