package org.flukeprint.fiji.compare;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flukeprint.core.Words;
import org.flukeprint.grade.Grade;
import org.flukeprint.study.Sighting;

/** The words under which windows show a sighting. */
public final class Captions {
  private Captions() {}

  public static String dateOf(Sighting sighting) {
    return sighting.facts().date().map(LocalDate::toString).orElse("undated");
  }

  public static String gradeOf(Grade grade) {
    return Stream.of(
            grade.quality().map(Words::of),
            grade.distinctiveness().map(marks -> "marks " + Words.of(marks)))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "));
  }

  /** Date, grades and photo. */
  public static String of(Sighting sighting, Grade grade) {
    return Stream.of(dateOf(sighting), gradeOf(grade), sighting.label())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("   "));
  }
}
