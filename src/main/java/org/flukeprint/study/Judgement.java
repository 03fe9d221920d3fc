package org.flukeprint.study;

/** A claim, with who made it and the decision that recorded it. */
public record Judgement(long id, Decision decision, String analyst, Claim claim) {}
