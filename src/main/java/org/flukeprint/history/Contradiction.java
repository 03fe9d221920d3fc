package org.flukeprint.history;

import java.util.Map;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.Subject;

/** A judgement that is not followed in full, because the rest of the study speaks against it. */
public record Contradiction(long sighting, Subject subject, String reason) {
  /** One sentence, with sightings called by their labels. */
  public String describe(Map<Long, Sighting> sightings) {
    String other =
        subject instanceof Subject.Other fin
            ? sightings.get(fin.sighting()).label()
            : ((Subject.Named) subject).individual();
    return sightings.get(sighting).label() + " and " + other + ": " + reason + ".";
  }
}
