package org.flukeprint.study;

/** What a sighting is compared with: another sighting, or a named individual. */
public sealed interface Subject {
  /** Another sighting. */
  record Other(long sighting) implements Subject {}

  /** A named individual. Names are text: 007 and 7 are two animals. */
  record Named(String individual) implements Subject {}
}
