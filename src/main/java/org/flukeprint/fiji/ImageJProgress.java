package org.flukeprint.fiji;

import ij.IJ;
import org.flukeprint.core.CancelledException;
import org.flukeprint.core.Progress;

/** Drives ImageJ's status line and progress bar, and stops the work when Esc is pressed. */
public final class ImageJProgress implements Progress {
  private static final long PAUSE_NANOS = 100_000_000;

  private volatile long lastShown = System.nanoTime() - PAUSE_NANOS;

  @Override
  public void step(String task, long done, long total) {
    if (IJ.escapePressed() || Thread.currentThread().isInterrupted()) {
      throw new CancelledException();
    }
    long now = System.nanoTime();
    if (now - lastShown >= PAUSE_NANOS) {
      lastShown = now;
      IJ.showStatus(task + (total > 0 ? ": " + done + " of " + total : "") + " (Esc stops)");
      IJ.showProgress(total > 0 ? (double) done / total : 0);
    }
  }
}
