package org.flukeprint.match.edge;

import java.util.List;
import java.util.function.Function;

/**
 * The coarse reliefs of many outlines, stored position by position. The time warping of a query
 * against all of them is then a series of plain loops over outlines, which the processor runs many
 * at a time.
 */
final class Lanes {
  static final int MOST = 512;
  static final int REACH = 10;
  static final double SLIP = 1.0;
  private static final int ROW_STRIDE = 2;

  private final int count;
  private final float[][] narrow;
  private final float[][] middle;
  private final float[][] wide;
  private final float[][] seen;
  private final float[][] energy;

  Lanes(List<Relief> reliefs) {
    count = reliefs.size();
    narrow = transposed(reliefs, relief -> relief.bands[0]);
    middle = transposed(reliefs, relief -> relief.bands[1]);
    wide = transposed(reliefs, relief -> relief.bands[2]);
    seen = transposed(reliefs, relief -> relief.seen);
    energy = transposed(reliefs, relief -> relief.energy);
  }

  private static float[][] transposed(List<Relief> reliefs, Function<Relief, float[]> signal) {
    float[][] byPosition = new float[reliefs.get(0).size()][reliefs.size()];
    for (int lane = 0; lane < reliefs.size(); lane++) {
      float[] values = signal.apply(reliefs.get(lane));
      for (int position = 0; position < values.length; position++) {
        byPosition[position][lane] = values[position];
      }
    }
    return byPosition;
  }

  /** The score of the best warp onto each outline. */
  float[] scores(Query.Guess guess) {
    int width = 2 * REACH + 1;
    float[][] before = new float[width][count];
    float[][] now = new float[width][count];
    for (int row = 0; row < seen.length; row += ROW_STRIDE) {
      if (guess.coarse().seen[row] > 0) {
        for (int k = 0; k < width; k++) {
          carry(
              before[Math.max(k - 1, 0)],
              before[k],
              before[Math.min(k + 1, width - 1)],
              (float) SLIP,
              now[k]);
          int position = row + k - REACH;
          if (position >= 0 && position < seen.length) {
            addScores(guess, row, position, now[k]);
          }
        }
        float[][] spare = before;
        before = now;
        now = spare;
      }
    }
    float[] best = before[0];
    for (float[] totals : before) {
      carry(totals, best, totals, 0, best);
    }
    return best;
  }

  private void addScores(Query.Guess guess, int row, int position, float[] totals) {
    Relief query = guess.coarse();
    float weight = ROW_STRIDE * guess.profile().weights()[2 * row];
    float cost = weight * (float) Relief.MISMATCH;
    float gain = weight + 2 * cost;
    add(
        gain * query.bands[0][row],
        narrow[position],
        gain * query.bands[1][row],
        middle[position],
        gain * query.bands[2][row],
        wide[position],
        totals);
    add(
        -cost * query.energy[row],
        seen[position],
        -cost * query.seen[row],
        energy[position],
        totals);
  }

  // These three loops stay apart and short: the compiler does not vectorise a long one.
  private static void carry(
      float[] left, float[] straight, float[] right, float slip, float[] totals) {
    for (int lane = 0; lane < totals.length; lane++) {
      totals[lane] = Math.max(straight[lane], Math.max(left[lane], right[lane]) - slip);
    }
  }

  private static void add(
      float first,
      float[] firsts,
      float second,
      float[] seconds,
      float third,
      float[] thirds,
      float[] totals) {
    for (int lane = 0; lane < totals.length; lane++) {
      totals[lane] += first * firsts[lane] + second * seconds[lane] + third * thirds[lane];
    }
  }

  private static void add(
      float first, float[] firsts, float second, float[] seconds, float[] totals) {
    for (int lane = 0; lane < totals.length; lane++) {
      totals[lane] += first * firsts[lane] + second * seconds[lane];
    }
  }
}
