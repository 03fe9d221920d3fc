package org.flukeprint.workflow.intake;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Hashes;

/** One of several parts of an archive, counted from 1. Copies of a photo fall in the same part. */
record Shard(int number, int count) {
  private static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern SPELLING = Pattern.compile("(\\d{1,6}) */ *(\\d{1,6})");
  private static final int SAMPLE_BYTES = 4096;

  static Shard parse(String option) {
    if (option.isBlank()) {
      return WHOLE;
    }
    Matcher parts = SPELLING.matcher(option.strip());
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.number < 1 || shard.number > shard.count) {
      throw new BadInputException(
          "shard: '" + option + "' is not i/n with i from 1 to n, such as 3/8.");
    }
    return shard;
  }

  boolean holds(String text) {
    return count == 1
        || Long.parseLong(Hashes.sha256(text).substring(0, 12), 16) % count == number - 1;
  }

  /** Decided by a sample of the content, so that no job has to read the whole archive. */
  boolean holds(Path file) {
    if (count == 1) {
      return true;
    }
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "r")) {
      byte[] sample = new byte[(int) Math.min(SAMPLE_BYTES, content.length())];
      content.seek((content.length() - sample.length) / 2);
      content.readFully(sample);
      return holds(content.length() + Hashes.sha256(sample));
    } catch (IOException unreadable) {
      return holds(file.getFileName().toString());
    }
  }
}
