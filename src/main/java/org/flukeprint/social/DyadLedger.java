package org.flukeprint.social;

/**
 * Each dyad's periods together as the permutations go by. A dyad is settled only when it changes,
 * so a permutation costs nothing for the millions that it leaves alone.
 */
final class DyadLedger {
  // A dyad's numbers lie side by side, since fetching them from memory is most of the work.
  private static final int OBSERVED = 0;
  private static final int CURRENT = 1;
  private static final int SETTLED_UNTIL = 2;
  private static final int AT_LEAST = 3;
  private static final int EXCESS = 4;
  private static final int WIDTH = 5;

  /** Floats count exactly up to 16 million, and the sum of excesses only has to be close. */
  private final float[] entries;

  private int permutations;

  DyadLedger(int[] observed) {
    entries = new float[WIDTH * observed.length];
    for (int dyad = 0; dyad < observed.length; dyad++) {
      entries[WIDTH * dyad + OBSERVED] = observed[dyad];
    }
    restart();
  }

  /** Settles every dyad, and puts it back to its observed value. */
  void restart() {
    for (int start = 0; start < entries.length; start += WIDTH) {
      settle(start);
      entries[start + CURRENT] = entries[start + OBSERVED];
    }
  }

  /** Returns the value before the change. */
  double change(int dyad, int change) {
    int start = WIDTH * dyad;
    settle(start);
    entries[start + CURRENT] += change;
    return entries[start + CURRENT] - change;
  }

  /** Counts the present values as one permutation. */
  void record() {
    permutations++;
  }

  private void settle(int start) {
    float waiting = permutations - entries[start + SETTLED_UNTIL];
    float excess = entries[start + CURRENT] - entries[start + OBSERVED];
    entries[start + SETTLED_UNTIL] = permutations;
    entries[start + EXCESS] += waiting * excess;
    entries[start + AT_LEAST] += excess >= 0 ? waiting : 0;
  }

  /** In how many permutations the dyad was together as often as observed. */
  int atLeastObserved(int dyad) {
    return (int) entries[WIDTH * dyad + AT_LEAST];
  }

  double mean(int dyad) {
    return entries[WIDTH * dyad + OBSERVED]
        + (double) entries[WIDTH * dyad + EXCESS] / permutations;
  }
}
