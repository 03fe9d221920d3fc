package org.flukeprint.estimate.inp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Words;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/**
 * The histories in a file.
 *
 * @param notes what was assumed or left out in reading, for the user to see
 */
public record HistoriesFile(Histories histories, List<String> notes) {
  static final String EVEN_INTERVALS =
      "No intervals were given, so the occasions were taken to be one time unit apart.";

  public HistoriesFile {
    notes = List.copyOf(notes);
  }

  /** Reads a MARK .inp file, or a table with a ch column. */
  public static HistoriesFile read(Path file, FileKeys keys) {
    try {
      return new InpReader(
              file.toString(), new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
          .read(keys);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ".", e);
    }
  }

  /** Leaves out the histories without a capture, which no model here can use. */
  static HistoriesFile checked(String source, Histories all, List<String> notes) {
    if (all.rows().stream().mapToLong(History::count).sum() > Numbers.MOST_ANIMALS) {
      throw new BadInputException(
          source + " is above the limit of " + Numbers.MOST_ANIMALS + " animals.");
    }
    Histories seen = all.withRows(all.rows().stream().filter(row -> row.first() >= 0).toList());
    if (seen.rows().isEmpty()) {
      throw new BadInputException(source + " holds no animal that was seen.");
    }
    List<String> said = new ArrayList<>(notes);
    if (seen.animals() < all.animals()) {
      said.add(
          "Left out: "
              + Words.count(all.animals() - seen.animals(), "animal")
              + " whose history has no capture.");
    }
    return new HistoriesFile(seen, said);
  }
}
