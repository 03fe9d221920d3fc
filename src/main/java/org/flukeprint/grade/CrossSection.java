package org.flukeprint.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flukeprint.core.Point;
import org.flukeprint.photo.Photo;

/** The colours along a short line across the edge, from the water into the animal. */
final class CrossSection {
  private static final int SAMPLES = 41;
  private static final int PLATEAU = 7;
  private static final int NEIGHBOURS = 3;

  /** The distance between the quartiles of a Gaussian, in standard deviations. */
  private static final double QUARTILE_SPAN = 1.349;

  private final Colour[] colours = new Colour[SAMPLES];
  private final double reach;
  private final Colour water;
  private final Colour animal;
  private final double confidence;

  /**
   * Reaches so many pixels to each side. It is averaged with its neighbours along the edge, against
   * noise.
   */
  CrossSection(Photo photo, Contour contour, int index, double reach) {
    this.reach = reach;
    Point back = contour.point(index - 2 * NEIGHBOURS);
    Point ahead = contour.point(index + 2 * NEIGHBOURS);
    double unit = contour.inward() * reach / Math.max(1e-9, back.distanceTo(ahead));
    for (int sample = 0; sample < SAMPLES; sample++) {
      double offset = unit * (2.0 * sample / (SAMPLES - 1) - 1);
      List<Colour> along = new ArrayList<>();
      for (int i = index - NEIGHBOURS; i <= index + NEIGHBOURS; i++) {
        Point point = contour.point(i);
        along.add(
            Colour.at(
                photo,
                point.x() - offset * (ahead.y() - back.y()),
                point.y() + offset * (ahead.x() - back.x())));
      }
      colours[sample] = Colour.mean(along);
    }
    water = Colour.mean(Arrays.asList(colours).subList(0, PLATEAU));
    // White flukes have a dark rim, which is what stands out against the water.
    animal =
        IntStream.rangeClosed(SAMPLES / 2 + 2, SAMPLES - PLATEAU)
            .mapToObj(from -> Colour.mean(Arrays.asList(colours).subList(from, from + PLATEAU)))
            .max(Comparator.comparingDouble(water::distanceTo))
            .orElseThrow();
    confidence = contour.confidence(index);
  }

  /** Of the trace at this place. */
  double confidence() {
    return confidence;
  }

  Colour water() {
    return water;
  }

  Colour animal() {
    return animal;
  }

  double contrast() {
    return water.distanceTo(animal);
  }

  /**
   * The standard deviation, in pixels, of the Gaussian blur that would spread a sharp step as
   * widely.
   */
  double blur() {
    double[] rise =
        Arrays.stream(colours).mapToDouble(colour -> colour.between(water, animal)).toArray();
    int middle =
        IntStream.range(0, SAMPLES - 1)
            .filter(i -> rise[i] <= 0.5 && rise[i + 1] > 0.5)
            .boxed()
            .min(Comparator.comparingInt(i -> Math.abs(2 * i + 2 - SAMPLES)))
            .orElse(SAMPLES / 2);
    int low = middle;
    while (low > 0 && rise[low] > 0.25) {
      low--;
    }
    int high = middle + 1;
    while (high < SAMPLES - 1 && rise[high] < 0.75) {
      high++;
    }
    double samples = Math.max(0, crossing(rise, high - 1, 0.75) - crossing(rise, low, 0.25));
    return samples * 2 * reach / (SAMPLES - 1) / QUARTILE_SPAN;
  }

  private static double crossing(double[] rise, int before, double level) {
    return before
        + Math.max(
            0,
            Math.min(1, (level - rise[before]) / Math.max(1e-9, rise[before + 1] - rise[before])));
  }
}
