package org.flukeprint.bias;

/** Grades as steps on a scale. */
public final class Ranks {
  private Ranks() {}

  /** 0 for the best grade, and one more for each below it. */
  @SuppressWarnings(
      "EnumOrdinal") // Grades are declared best first, and that order is their meaning.
  public static int of(Enum<?> grade) {
    return grade.ordinal();
  }
}
