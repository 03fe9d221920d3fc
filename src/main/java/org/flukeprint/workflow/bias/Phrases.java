package org.flukeprint.workflow.bias;

import java.util.List;
import org.flukeprint.table.Cells;

/** Numbers and lists as they stand in a sentence. */
final class Phrases {
  private Phrases() {}

  static String number(double value) {
    return Cells.text(value, 3);
  }

  static String percent(double share) {
    return Cells.text(100 * share, 2) + "%";
  }

  static String interval(double estimate, double lower, double upper) {
    return number(estimate) + " (95% interval " + number(lower) + " to " + number(upper) + ")";
  }

  /** "a, b and c". */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
