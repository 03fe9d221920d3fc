package org.flukeprint.core;

/** Hears how far long work has come, and is how that work is stopped. Safe on any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (task, done, total) -> {};

  /**
   * Reports a step. Cheap enough to call for every item.
   *
   * @throws CancelledException when the user has asked to stop
   */
  void step(String task, long done, long total);
}
