package org.flukeprint.match.edge;

/** Another outline laid on a query's, with their positions paired. */
record Fit(Probe probe, Pairing pairing, Registration registration) {
  /** Fits again from these pairs, which are better than those that the fit started from. */
  Fit refined() {
    return probe.fit(new Registration(probe, pairing, registration.map()));
  }
}
