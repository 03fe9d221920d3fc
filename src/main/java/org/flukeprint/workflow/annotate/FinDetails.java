package org.flukeprint.workflow.annotate;

import org.flukeprint.core.Certainty;
import org.flukeprint.grade.Grade;

/** What a person can say of a fin besides its outline. The name is empty when it has none. */
public record FinDetails(
    Grade grade, String name, Certainty certainty, boolean calf, String notes) {
  public static final FinDetails BLANK =
      new FinDetails(Grade.UNGRADED, "", Certainty.CERTAIN, false, "");

  public FinDetails withName(String other) {
    return new FinDetails(grade, other, certainty, calf, notes);
  }
}
