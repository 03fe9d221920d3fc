package org.flukeprint.workflow.catalogue;

/** A decision that was just recorded, with the words that the study keeps for it. */
public record Edit(long decision, String description) {}
