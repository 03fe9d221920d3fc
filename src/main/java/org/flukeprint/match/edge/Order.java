package org.flukeprint.match.edge;

import java.time.LocalDate;
import java.util.Optional;

/** Which of two photos is the later, and so may show marks that the other does not. */
public enum Order {
  QUERY_LATER,
  OTHER_LATER,
  SAME_DAY,
  UNKNOWN;

  public static Order of(Optional<LocalDate> query, Optional<LocalDate> other) {
    if (query.isEmpty() || other.isEmpty()) {
      return UNKNOWN;
    }
    if (query.equals(other)) {
      return SAME_DAY;
    }
    return query.get().isAfter(other.get()) ? QUERY_LATER : OTHER_LATER;
  }
}
