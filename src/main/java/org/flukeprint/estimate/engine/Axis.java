package org.flukeprint.estimate.engine;

/** A way in which the values of one parameter can differ. */
public enum Axis {
  GROUP,
  /** The primary period. */
  SESSION,
  TIME,
  /** A set of values of the individual covariates. */
  ANIMAL,
  COHORT,
  AGE,
  /** 0 just after marking, 1 later. */
  TSM,
  /** 1 when seen on the occasion before. */
  PRIOR,
  STRATUM,
  TOSTRATUM,
  MIXTURE,
  /** 1 once the animal has been caught. */
  RECAPTURE
}
