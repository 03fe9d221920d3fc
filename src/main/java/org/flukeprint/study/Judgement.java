package org.flukeprint.study;

/** A claim, with who made it and when. */
public record Judgement(long id, Decision decision, Claim claim) {
  public String analyst() {
    return decision.analyst();
  }
}
