package org.flukeprint.core;

/** How much of a fin or a pair of flukes is visible. */
public enum Extent {
  WHOLE,
  LEFT,
  RIGHT,
  UPPER,
  PARTIAL
}
