package org.flukeprint.grade;

import java.util.List;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Quality;

/** Scores how well marked an edge is, and says when the picture cannot tell. */
final class Marking {
  /** On the summed depth of the notches. */
  private static final Ladder DEPTH = new Ladder(0, 0.007, 0.04, 0.11, 0.3);

  /** One mark alone, however large, makes an animal moderately distinctive. */
  private static final double MOST_FOR_ONE_MARK = 0.095;

  /** The natural teeth of flukes identify an animal in a good photo, as a nick would. */
  private static final double SERRATION_WORTH = 0.018;

  private static final double PLAIN_SERRATION = 0.002;

  /** Blur up to this share of the size takes nothing from a notch. */
  private static final double HARMLESS_BLUR = 0.005;

  private Marking() {}

  static double score(Damage damage, Feature feature) {
    return DEPTH.score(worth(damage, feature, 0));
  }

  /** Unknown if what blur or cover may conceal could change the word. */
  static Distinctiveness word(Damage damage, Measurements picture, Extent extent) {
    Distinctiveness seen = word(score(damage, picture.feature()));
    double lost = Math.max(0, picture.relativeBlur() - HARMLESS_BLUR);
    Distinctiveness atMost =
        extent == Extent.WHOLE
            ? word(DEPTH.score(worth(damage, picture.feature(), lost) + 2 * lost))
            : Distinctiveness.HIGH;
    return picture.quality() == Quality.POOR || seen != atMost ? Distinctiveness.UNKNOWN : seen;
  }

  private static Distinctiveness word(double score) {
    return List.of(Distinctiveness.values()).get(Ladder.rank(score));
  }

  private static double worth(Damage damage, Feature feature, double addedDepth) {
    double lobes = feature == Feature.FIN ? 1 : 2;
    return SERRATION_WORTH * Math.min(1, damage.serration() / PLAIN_SERRATION)
        + damage.notches().stream()
            .mapToDouble(notch -> Math.min(MOST_FOR_ONE_MARK, lobes * notch.depth() + addedDepth))
            .sum();
  }
}
