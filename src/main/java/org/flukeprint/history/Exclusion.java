package org.flukeprint.history;

/** Why a sighting is not in the histories. Only the first reason that applies is given. */
public enum Exclusion {
  UNDATED("no date"),
  OUTSIDE_OCCASIONS("outside every occasion"),
  CALF("a calf"),
  QUALITY("quality below the threshold"),
  EXTENT("too little of the fin is visible"),
  NO_FIN("unnamed, and no fin was traced"),
  NAME_NOT_TIED("unnamed, in a photo whose names are not tied to its fins"),
  UNIDENTIFIED("unnamed, and no match is in use"),
  DISTINCTIVENESS("the animal is not distinctive enough, or its photos cannot tell");

  private final String explanation;

  Exclusion(String explanation) {
    this.explanation = explanation;
  }

  public String explanation() {
    return explanation;
  }
}
