package org.flukeprint.core;

/** How good the picture is, best first. Says nothing about the animal's marks. */
public enum Quality {
  EXCELLENT,
  GOOD,
  FAIR,
  POOR;

  public boolean atLeast(Quality lowest) {
    return compareTo(lowest) <= 0;
  }
}
