package org.flukeprint.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flukeprint.core.Point;

/** Decides which pockets of an edge are damage. Lengths are shares of the contour's size. */
final class NotchFinder {
  private static final double FIN_DISC = 0.2;
  private static final double FLUKE_DISC = 0.07;
  private static final double SHALLOWEST_ON_FIN = 0.007;
  private static final double SHALLOWEST_ON_FLUKE = 0.011;
  private static final double SHALLOWEST_PIXELS = 1;
  private static final double FIN_TEAR = 0.085;
  private static final double FLUKE_TEAR = 0.042;
  private static final double CENTRAL_CLEARANCE = 0.025;
  private static final double SHALLOWEST_TOOTH = 0.001;
  private static final int FEWEST_TEETH = 6;

  /** A notch in flukes is this many times deeper than their usual tooth. */
  private static final double ABOVE_SERRATION = 3;

  private final Contour contour;

  NotchFinder(Contour contour) {
    this.contour = contour;
  }

  Damage find() {
    return contour.isFin() ? onFin() : onFlukes();
  }

  private Damage onFin() {
    Optional<Notch> stump = MissingTip.find(contour);
    int first = stump.map(tip -> contour.line().nearest(tip.end())).orElse(0);
    List<Pocket> wounds = wounds(first, contour.count() - 1, FIN_DISC);
    return new Damage(
        Stream.concat(stump.stream(), notches(wounds, SHALLOWEST_ON_FIN, FIN_TEAR).stream())
            .toList(),
        0);
  }

  private Damage onFlukes() {
    int last = contour.count() - 1;
    int clearance = Contour.steps(CENTRAL_CLEARANCE);
    Optional<Integer> centre = contour.trace().centralNotch().map(contour.line()::nearest);
    List<Pocket> wounds =
        wounds(0, last, FLUKE_DISC).stream()
            .filter(
                pocket ->
                    centre
                        .map(
                            index ->
                                index < pocket.start() - clearance
                                    || index > pocket.end() + clearance)
                        // A single lobe may end in the central notch.
                        .orElse(
                            pocket.bottom() > 3 * clearance
                                && pocket.bottom() < last - 3 * clearance))
            .toList();
    double[] teeth =
        wounds.stream()
            .mapToDouble(Pocket::depth)
            .filter(depth -> depth > SHALLOWEST_TOOTH)
            .sorted()
            .toArray();
    double serration = teeth.length < FEWEST_TEETH ? 0 : teeth[(teeth.length - 1) / 2];
    return new Damage(
        notches(wounds, Math.max(SHALLOWEST_ON_FLUKE, ABOVE_SERRATION * serration), FLUKE_TEAR),
        serration);
  }

  /**
   * A large disc may also bridge a natural hollow, so where it finds no two lips a small one looks
   * again.
   */
  private List<Pocket> wounds(int first, int last, double radius) {
    return Pocket.between(contour, first, last, radius).stream()
        .flatMap(
            pocket ->
                pocket.lips() == 2
                    ? Stream.of(pocket)
                    : Pocket.between(contour, pocket.start(), pocket.end(), radius / 2).stream()
                        .filter(inner -> inner.lips() > 0))
        .filter(Pocket::isSeen)
        .toList();
  }

  private List<Notch> notches(List<Pocket> wounds, double shallowest, double tearDepth) {
    double least = Math.max(shallowest, SHALLOWEST_PIXELS / contour.size());
    Polyline healed =
        new Polyline(
            IntStream.range(0, contour.count())
                .filter(
                    i -> wounds.stream().noneMatch(wound -> wound.start() < i && i < wound.end()))
                .mapToObj(contour::point)
                .toList());
    List<Notch> notches = new ArrayList<>();
    for (Pocket wound : wounds) {
      if (wound.depth() >= least) {
        Point start = contour.point(wound.start());
        Point bottom = contour.point(wound.bottom());
        Point end = contour.point(wound.end());
        double distance =
            healed.distance(healed.nearest(start))
                + Contour.along(start, end, bottom) * start.distanceTo(end);
        double position = Math.max(0, Math.min(1, distance / healed.length()));
        notches.add(
            new Notch(
                wound.shape(tearDepth),
                position,
                wound.depth(),
                wound.width(),
                wound.area(),
                start,
                bottom,
                end));
      }
    }
    return notches;
  }
}
