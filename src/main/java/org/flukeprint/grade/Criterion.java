package org.flukeprint.grade;

/** The separate things that make a picture good or poor. */
public enum Criterion {
  FOCUS,
  CONTRAST,
  EXPOSURE,
  ANGLE,
  VISIBLE,
  SPRAY,
  SIZE
}
