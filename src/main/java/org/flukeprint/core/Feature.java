package org.flukeprint.core;

/** The part of the animal that identifies it: a dorsal fin or a pair of flukes. */
public enum Feature {
  FIN,
  FLUKE
}
