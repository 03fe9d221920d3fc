package org.flukeprint.study;

import java.nio.file.Path;
import java.sql.SQLException;
import org.flukeprint.core.BadInputException;
import org.sqlite.SQLiteErrorCode;

/** Puts SQLite's failures into words that a user can act on. */
final class StoreErrors {
  private static final int PRIMARY_CODE = 0xff;

  private StoreErrors() {}

  static RuntimeException explain(Path file, SQLException failure) {
    String cause =
        switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & PRIMARY_CODE)) {
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "is being changed by another program. Try again when it has finished.";
          case SQLITE_FULL -> "cannot grow: the disk is full. Finished work is kept.";
          case SQLITE_IOERR ->
              "cannot be read or written: the disk is full, failing or disconnected. Finished work"
                  + " is kept.";
          case SQLITE_READONLY -> "is read-only, or its folder is.";
          case SQLITE_CANTOPEN, SQLITE_PERM ->
              "cannot be opened. Check the path and your permissions.";
          case SQLITE_NOTADB -> "is not a Flukeprint study, or is damaged. It was not changed.";
          case SQLITE_CORRUPT -> "is damaged. It was not changed; restore it from a backup.";
          default -> "";
        };
    return cause.isEmpty()
        ? new IllegalStateException(file + ": " + failure.getMessage(), failure)
        : new BadInputException(file + " " + cause, failure);
  }
}
