package org.flukeprint.core;

/** How well marked the animal is, best first; unknown when the picture cannot tell. */
public enum Distinctiveness {
  HIGH,
  MODERATE,
  SLIGHT,
  NONE,
  UNKNOWN;

  /** Unknown passes only where everything does. */
  public boolean atLeast(Distinctiveness lowest) {
    return compareTo(lowest) <= 0 || lowest == NONE;
  }
}
