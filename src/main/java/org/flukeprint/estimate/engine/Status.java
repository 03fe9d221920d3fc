package org.flukeprint.estimate.engine;

/** What the data could say about a value. */
public enum Status {
  ESTIMATED,
  /** Set by the formula or the design. */
  FIXED,
  /** The likelihood is highest at the end of the range, where a standard error means nothing. */
  BOUNDARY,
  /** Other values fit as well, so the one found is arbitrary. */
  CONFOUNDED,
  /** The likelihood rises for ever with the value, as abundance does without recaptures. */
  UNBOUNDED
}
