package org.flukeprint.photo;

import java.util.Arrays;

/** Changes the size of interleaved 8-bit samples, first down the rows and then across. */
final class Resampler {
  private final int width;
  private final int channels;
  private final Taps[] across;
  private final Taps[] down;

  Resampler(int width, int height, int newWidth, int newHeight, int channels) {
    this.width = width;
    this.channels = channels;
    across = Taps.along(width, newWidth);
    down = Taps.along(height, newHeight);
  }

  byte[] apply(byte[] source, int origin, int rowStep) {
    byte[] result = new byte[across.length * down.length * channels];
    int[] sums = new int[width * channels];
    for (int y = 0; y < down.length; y++) {
      Arrays.fill(sums, 0);
      for (int tap = 0; tap < down[y].weights.length; tap++) {
        addRow(source, origin + (down[y].first + tap) * rowStep, down[y].weights[tap], sums);
      }
      resampleRow(sums, result, y * across.length * channels);
    }
    return result;
  }

  private static void addRow(byte[] source, int start, int weight, int[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weight * (source[start + i] & 0xff);
    }
  }

  private void resampleRow(int[] sums, byte[] result, int start) {
    int at = start;
    for (Taps taps : across) {
      for (int channel = 0; channel < channels; channel++) {
        long sum = 1L << (2 * Taps.BITS - 1);
        for (int tap = 0; tap < taps.weights.length; tap++) {
          sum += (long) taps.weights[tap] * sums[(taps.first + tap) * channels + channel];
        }
        result[at++] = (byte) (sum >> (2 * Taps.BITS));
      }
    }
  }

  /** The source pixels under one new pixel, with fixed-point weights that sum to exactly 1. */
  private static final class Taps {
    static final int BITS = 20;

    final int first;
    final int[] weights;

    private Taps(double from, double to) {
      first = (int) from;
      weights = new int[(int) Math.ceil(to) - first];
      int given = 0;
      for (int tap = 0; tap < weights.length; tap++) {
        double covered = (Math.min(to, first + tap + 1.0) - from) / (to - from);
        weights[tap] = (int) Math.round(covered * (1 << BITS)) - given;
        given += weights[tap];
      }
    }

    /** A window of at least one source pixel makes enlarging bilinear. */
    static Taps[] along(int size, int newSize) {
      double scale = (double) size / newSize;
      double reach = Math.max(1, scale) / 2;
      Taps[] taps = new Taps[newSize];
      for (int i = 0; i < newSize; i++) {
        double centre = (i + 0.5) * scale;
        taps[i] = new Taps(Math.max(0, centre - reach), Math.min(size, centre + reach));
      }
      return taps;
    }
  }
}
