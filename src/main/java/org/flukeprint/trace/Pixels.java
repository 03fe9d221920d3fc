package org.flukeprint.trace;

import java.util.Arrays;
import org.flukeprint.core.Box;
import org.flukeprint.photo.Photo;

/** Cuts patches out of a photo at any scale. Coarse patches come from a small copy, made once. */
final class Pixels {
  private static final double SMALL_COPY_AREA = 400_000;

  private final Photo full;
  private final int reduction;
  private Photo small;

  Pixels(Photo photo) {
    full = photo;
    reduction = (int) Math.sqrt(bounds().area() / SMALL_COPY_AREA);
  }

  Box bounds() {
    return new Box(0, 0, full.width(), full.height());
  }

  /** Each cell is the mean of the photo's area under it. */
  Patch patch(Window window) {
    boolean coarse =
        reduction > 1 && Math.min(Math.abs(window.stepX()), window.stepY()) >= 1.2 * reduction;
    float[] values = coarse ? averageOfSmallCopy(window) : average(full, window);
    int area = window.width() * window.height();
    for (int y = 0; y < window.height(); y++) {
      double down = window.y() + (y + 0.5) * window.stepY();
      for (int x = 0; x < window.width(); x++) {
        double across = window.x() + (x + 0.5) * window.stepX();
        boolean inside = across >= 0 && across < full.width() && down >= 0 && down < full.height();
        values[3 * area + y * window.width() + x] = inside ? 1 : 0;
      }
    }
    return new Patch(window.width(), window.height(), values);
  }

  private static float[] average(Photo source, Window window) {
    int width = window.width();
    int area = width * window.height();
    Footprints columns = new Footprints(window.x(), window.stepX(), width, source.width());
    Footprints rows = new Footprints(window.y(), window.stepY(), window.height(), source.height());
    int left = Math.min(columns.first[0], columns.first[width - 1]);
    int count = Math.max(columns.end(0), columns.end(width - 1)) - left;
    Photo strip = source.crop(left, 0, count, source.height());
    int[] packed = new int[count];
    float[][] sums = new float[3][count];
    float[] values = new float[Patch.CHANNELS * area];
    int held = -1;
    for (int y = 0; y < window.height(); y++) {
      for (int row = rows.first[y]; row < rows.end(y); row++) {
        if (row != held) {
          strip.rgbRow(row, packed, 0);
          held = row;
        }
        accumulate(packed, rows.weights[y][row - rows.first[y]], sums);
      }
      for (int channel = 0; channel < 3; channel++) {
        columns.collect(sums[channel], left, values, channel * area + y * width);
        Arrays.fill(sums[channel], 0);
      }
    }
    return values;
  }

  private static void accumulate(int[] packed, float weight, float[][] sums) {
    float[] red = sums[0];
    float[] green = sums[1];
    float[] blue = sums[2];
    for (int i = 0; i < packed.length; i++) {
      red[i] += weight * ((packed[i] >> 16) & 0xff);
      green[i] += weight * ((packed[i] >> 8) & 0xff);
      blue[i] += weight * (packed[i] & 0xff);
    }
  }

  private float[] averageOfSmallCopy(Window window) {
    if (small == null) {
      small =
          full.resized(
              Math.max(1, full.width() / reduction), Math.max(1, full.height() / reduction));
    }
    return average(
        small,
        window.scaled(
            (double) small.width() / full.width(), (double) small.height() / full.height()));
  }

  /** Along one axis, the pixels under each cell and their shares. */
  private static final class Footprints {
    private final int[] first;
    private final float[][] weights;

    Footprints(double origin, double step, int cells, int pixels) {
      first = new int[cells];
      weights = new float[cells][];
      double span = Math.max(1, Math.abs(step));
      for (int cell = 0; cell < cells; cell++) {
        double centre = origin + (cell + 0.5) * step;
        double low = Math.max(0, Math.min(pixels - 1, centre - span / 2));
        double high = Math.min(pixels, Math.max(1, centre + span / 2));
        first[cell] = (int) low;
        weights[cell] = new float[(int) Math.ceil(high) - first[cell]];
        for (int i = 0; i < weights[cell].length; i++) {
          int pixel = first[cell] + i;
          weights[cell][i] =
              (float) ((Math.min(high, pixel + 1) - Math.max(low, pixel)) / (high - low));
        }
      }
    }

    int end(int cell) {
      return first[cell] + weights[cell].length;
    }

    void collect(float[] line, int lineStart, float[] into, int offset) {
      for (int cell = 0; cell < first.length; cell++) {
        float sum = 0;
        for (int i = 0; i < weights[cell].length; i++) {
          sum += weights[cell][i] * line[first[cell] - lineStart + i];
        }
        into[offset + cell] = sum;
      }
    }
  }
}
