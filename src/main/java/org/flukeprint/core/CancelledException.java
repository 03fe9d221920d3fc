package org.flukeprint.core;

/** Unwinds work that the user has stopped. Finished units of work stay in the study. */
public final class CancelledException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CancelledException() {
    super("Cancelled. Finished work is kept.");
  }
}
