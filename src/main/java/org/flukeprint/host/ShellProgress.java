package org.flukeprint.host;

import java.io.PrintStream;
import java.time.Duration;
import org.flukeprint.core.Progress;

/** One line that rewrites itself on a terminal; in a log, a line now and then. */
final class ShellProgress implements Progress, AutoCloseable {
  private final PrintStream stream;
  private final boolean terminal;
  private final long pauseNanos;
  private long lastShown = System.nanoTime();
  private int shownLength;

  ShellProgress(PrintStream stream, boolean terminal) {
    this.stream = stream;
    this.terminal = terminal;
    pauseNanos = Duration.ofMillis(terminal ? 200 : 10_000).toNanos();
  }

  @Override
  public synchronized void step(String task, long done, long total) {
    if (System.nanoTime() - lastShown < pauseNanos) {
      return;
    }
    lastShown = System.nanoTime();
    String line = task + (total > 0 ? ": " + done + " of " + total : "");
    if (terminal) {
      close();
      stream.print(line);
      shownLength = line.length();
    } else {
      stream.println(line);
    }
  }

  @Override
  public synchronized void close() {
    if (shownLength > 0) {
      stream.print("\r" + " ".repeat(shownLength) + "\r");
      shownLength = 0;
    }
  }
}
