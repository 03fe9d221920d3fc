package org.flukeprint.social;

import java.util.random.RandomGenerator;

/**
 * A walk among data sets with the same margins. A swap that cannot be made still counts as a step,
 * which keeps the walk uniform.
 */
interface Shuffle {
  /** Hears that a dyad is now together in one period more or fewer. */
  @FunctionalInterface
  interface Listener {
    void changed(int first, int second, int change);
  }

  /** How many things can be swapped. */
  int size();

  /** Roughly how many dyads one swap touches. */
  double cost();

  /** True if the swap was made. */
  boolean trySwap(RandomGenerator random, Listener listener);
}
