package org.flukeprint.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flukeprint.core.Box;
import org.flukeprint.core.Feature;

/** Puts the finder's leads to the outliner, and keeps those that both believe in. */
final class Search {
  static final double LOWEST_CONFIDENCE = Double.parseDouble(System.getProperty("lc", "0.5"));
  private static final double WORTH_ANOTHER_LOOK = 0.1;

  /** Leads are tried, best first, until this many have come to nothing. */
  private static final int MOST_FAILED_LEADS = 6;

  /**
   * What the finder is taken to believe of the whole region, which may be a tight crop that it
   * missed.
   */
  private static final double WHOLE_REGION_SCORE = 0.3;

  private final Finder finder = new Finder();
  private final Outliner outliner;

  Search(Outliner outliner) {
    this.outliner = outliner;
  }

  /** The distinct outlines in a region, most certain first. */
  List<Outline> in(Pixels pixels, Box region, Feature feature) {
    List<Outline> found = new ArrayList<>();
    int failed = 0;
    for (Finder.Lead lead : finder.find(pixels, region, feature)) {
      if (found.stream().noneMatch(outline -> outline.box().overlap(lead.box()) > 0.6)) {
        Optional<Outline> outline = check(pixels, lead, feature);
        outline.ifPresent(found::add);
        if (outline.isEmpty() && ++failed == MOST_FAILED_LEADS) {
          break;
        }
      }
    }
    if (found.stream().noneMatch(outline -> outline.box().area() > region.area() / 5)) {
      check(pixels, new Finder.Lead(region, WHOLE_REGION_SCORE), feature).ifPresent(found::add);
    }
    found.sort(Comparator.comparingDouble(Outline::confidence).reversed());
    List<Outline> distinct = new ArrayList<>();
    for (Outline outline : found) {
      if (distinct.stream()
          .noneMatch(kept -> sharesEdge(outline, kept) || sharesEdge(kept, outline))) {
        distinct.add(outline);
      }
    }
    return distinct;
  }

  private Optional<Outline> check(Pixels pixels, Finder.Lead lead, Feature feature) {
    Optional<Outline> o = outliner.outline(pixels, lead.box(), feature, WORTH_ANOTHER_LOOK);
    if (Boolean.getBoolean("dbg")) {
      System.out.printf(
          "  lead %.0f %.0f %.0f %.0f s=%.2f -> %s%n",
          lead.box().x(),
          lead.box().y(),
          lead.box().width(),
          lead.box().height(),
          lead.score(),
          o.map(
                  u ->
                      String.format(
                          "p=%.3f ov=%.2f c=%.2f",
                          u.confidence(), u.box().overlap(lead.box()), u.line().meanConfidence()))
              .orElse("-"));
    }
    return o.map(outline -> outline.withConfidence(joint(outline.confidence(), lead.score())))
        .filter(outline -> outline.confidence() >= LOWEST_CONFIDENCE);
  }

  /**
   * The two networks' log-odds add up. The offset was chosen on frames that neither learned from.
   */
  private static double joint(double outlinerBelief, double finderBelief) {
    return Plane.probability(logOdds(outlinerBelief) + 2 * logOdds(finderBelief) - 1);
  }

  private static double logOdds(double probability) {
    return Math.log(probability / (1 - probability));
  }

  /**
   * Whether most of one outline runs along the other: the same fin twice, or a lobe between two
   * notches.
   */
  private static boolean sharesEdge(Outline part, Outline whole) {
    double near = 0.05 * Math.sqrt(whole.box().area());
    return part.line().points().stream()
            .filter(point -> whole.line().distanceTo(point) < near)
            .count()
        > 0.55 * part.line().size();
  }
}
