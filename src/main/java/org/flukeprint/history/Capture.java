package org.flukeprint.history;

import java.time.LocalDate;
import org.flukeprint.study.Sighting;

/** A dated sighting that counts, and the animal that it is in one catalogue. */
public record Capture(Sighting sighting, String individual) {
  public LocalDate date() {
    return sighting.facts().date().orElseThrow();
  }
}
