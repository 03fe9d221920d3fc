package org.flukeprint.bias;

import java.util.List;
import java.util.stream.IntStream;
import org.flukeprint.history.Design;

/** Two neighbouring occasions, as the samples of a two-sample estimate. */
public record SamplePair(int first, String firstName, String secondName) {
  /** Each occasion with the next; in a robust design, only within a primary. */
  public static List<SamplePair> of(Design design) {
    boolean robust = design.intervals().contains(0.0);
    return IntStream.range(0, design.size() - 1)
        .filter(first -> !robust || design.intervals().get(first) == 0)
        .mapToObj(
            first ->
                new SamplePair(
                    first, design.occasions().get(first), design.occasions().get(first + 1)))
        .toList();
  }

  public int second() {
    return first + 1;
  }

  public String label() {
    return firstName + " to " + secondName;
  }
}
