package org.flukeprint.bias.grading;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.flukeprint.bias.Ranks;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;
import org.flukeprint.core.Words;

/** How often each grade changed, and how often it held, among photos graded twice. */
final class ChangeCounts {
  private final Map<Change, Integer> changed = new EnumMap<>(Change.class);
  private final Map<String, Integer> graded = new HashMap<>();
  private int leaps;

  /** A change of two or three levels, which the models lack, counts as a step that way. */
  void add(Quality first, Quality second) {
    graded.merge(Words.of(first), 1, Integer::sum);
    int steps = Ranks.of(second) - Ranks.of(first);
    if (steps != 0) {
      changed.merge(
          (steps < 0 ? Change.up(first) : Change.down(first)).orElseThrow(), 1, Integer::sum);
    }
    if (Math.abs(steps) > 1) {
      leaps++;
    }
  }

  void add(Extent first, Extent second) {
    count(Change.ofHalf(first), Change.ofHalf(second));
    count(Change.ofPartial(first), Change.ofPartial(second));
  }

  private void count(Change fromFirst, Change fromSecond) {
    graded.merge(fromFirst.from(), 1, Integer::sum);
    if (fromFirst != fromSecond) {
      changed.merge(fromFirst, 1, Integer::sum);
    }
  }

  int changed(Change change) {
    return changed.getOrDefault(change, 0);
  }

  /** The photos that could have made this change. */
  int atRisk(Change change) {
    return graded.getOrDefault(change.from(), 0);
  }

  int leaps() {
    return leaps;
  }
}
