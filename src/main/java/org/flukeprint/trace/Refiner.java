package org.flukeprint.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flukeprint.core.Box;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Point;
import org.flukeprint.core.Side;

/** Moves a rough outline onto the true edge, at ever finer scales, by looking at tiles along it. */
final class Refiner {
  private static final int TILE = 64;
  private static final int TILE_SPACING = 32;
  private static final double GUIDE_REACH = 16;
  private static final double STEP_TOLL = 0.02;

  /** How many cells long the trailing edge is in the first pass, and at most in the last. */
  private static final double FIRST_FIN_CELLS = Double.parseDouble(System.getProperty("ff", "220"));

  private static final double FIRST_FLUKE_CELLS = 400;
  private static final double FEWEST_LAST_CELLS =
      Double.parseDouble(System.getProperty("fl", "320"));
  private static final double MOST_CELLS = Double.parseDouble(System.getProperty("mc", "1400"));
  private static final double LARGEST_ZOOM = 2.6;

  /**
   * A point's confidence is the chance that it lies within this share of the edge's length from the
   * truth.
   */
  private static final double TOLERANCE = 0.004;

  /**
   * Later passes take in this much of the leading edge, as a share of the trailing edge's length.
   */
  private static final double PAST_TIP = 0.15;

  private static final Plane TAPER =
      Plane.of(
          TILE,
          TILE,
          (x, y) ->
              Math.pow(
                  Math.sin(Math.PI * (x + 0.5) / TILE) * Math.sin(Math.PI * (y + 0.5) / TILE), 2));

  private final Network network = new Network("refiner");

  Outline refine(Pixels pixels, Outline rough) {
    Outline outline = rough;
    List<Double> steps = steps(rough);
    for (int pass = 0; pass < steps.size(); pass++) {
      double step = steps.get(pass);
      outline = outline.along(outline.line().resampled(step));
      int from =
          pass == 0
              ? 0
              : (int) Math.max(0, outline.trailingStart() - PAST_TIP * outline.trailing().size());
      outline = refine(pixels, outline, from, outline.line().size() - 1, step);
    }
    return outline;
  }

  /** Photo pixels to a cell in each pass. The last is one, unless the fin is tiny or huge. */
  List<Double> steps(Outline outline) {
    double length = Math.max(1, outline.trailing().length());
    double first =
        length / (outline.feature() == Feature.FIN ? FIRST_FIN_CELLS : FIRST_FLUKE_CELLS);
    double last =
        Math.min(Math.min(first, length / FEWEST_LAST_CELLS), Math.max(1, length / MOST_CELLS));
    last = Math.max(0.4, last);
    first = Math.max(last, first);
    int zooms = (int) Math.max(1, Math.ceil(Math.log(first / last) / Math.log(LARGEST_ZOOM)));
    List<Double> steps = new ArrayList<>();
    for (int pass = zooms; pass >= 0; pass--) {
      steps.add(last * Math.pow(first / last, (double) pass / zooms));
    }
    return steps;
  }

  /** One pass over the points from one index to another. The others stay as they are. */
  Outline refine(Pixels pixels, Outline outline, int from, int to, double step) {
    Line rough = outline.line().part(from, to);
    Window window = windowRound(rough, step, outline.side());
    Line path = rough.moved(window::toGrid);
    Outline smooth = outline.along(outline.line().resampled(3 * step).smoothed(0.8));
    Guide guide = new Guide(smooth.silhouette().stream().map(window::toGrid).toList());
    Mosaic mosaic = new Mosaic(window);
    for (Point centre : path.resampled(3).smoothed(3).resampled(TILE_SPACING).points()) {
      int left = (int) Math.round(centre.x()) - TILE / 2;
      int top = (int) Math.round(centre.y()) - TILE / 2;
      Patch patch = pixels.patch(window.tile(left, top, TILE));
      patch.setFourth(guide.over(left, top, TILE, GUIDE_REACH));
      mosaic.add(left, top, network.run(patch).get(0));
    }
    double tolerance = Math.max(1, TOLERANCE * outline.trailing().length() / step);
    return mosaic
        .follow(path, tolerance)
        .map(line -> outline.along(outline.line().spliced(from, to, line.moved(window::toPhoto))))
        .orElse(outline);
  }

  /** Starts on a whole pixel, so that at full size the cells are the photo's own pixels. */
  private static Window windowRound(Line line, double step, Side side) {
    Box box = Box.around(line.points()).grown((TILE / 2.0 + 2) * step);
    int width = (int) Math.ceil((box.width() + 1) / step);
    int height = (int) Math.ceil((box.height() + 1) / step);
    return side == Side.RIGHT
        ? new Window(Math.ceil(box.right()), Math.floor(box.y()), -step, step, width, height)
        : new Window(Math.floor(box.x()), Math.floor(box.y()), step, step, width, height);
  }

  /** The tiles' answers, blended where they overlap. */
  private static final class Mosaic {
    private final Plane animal;
    private final Plane hidden;
    private final Plane weight;

    Mosaic(Window window) {
      animal = new Plane(window.width(), window.height());
      hidden = new Plane(window.width(), window.height());
      weight = new Plane(window.width(), window.height());
    }

    void add(int left, int top, List<Plane> tile) {
      for (int y = 0; y < TILE; y++) {
        for (int x = 0; x < TILE; x++) {
          int cell = (top + y) * weight.width() + left + x;
          float taper = TAPER.get(x, y);
          weight.values()[cell] += taper;
          float share = taper / weight.values()[cell];
          animal.values()[cell] += share * (tile.get(0).get(x, y) - animal.values()[cell]);
          hidden.values()[cell] += share * (tile.get(1).get(x, y) - hidden.values()[cell]);
        }
      }
    }

    /** What an earlier, wider look found covered stays covered. */
    Optional<Line> follow(Line rough, double tolerance) {
      Line sparse = rough.resampled(4);
      return new BoundaryPath(
              animal, (x, y) -> weight.get(x, y) > 0 ? STEP_TOLL : Double.POSITIVE_INFINITY)
          .between(rough.first(), rough.last(), tolerance)
          .map(
              line ->
                  new Line(
                          line.nodes().stream()
                              .map(
                                  node -> {
                                    Point point = node.point();
                                    double earlier =
                                        sparse.nodes().get(sparse.nearest(point)).hidden();
                                    return new Line.Node(
                                        point,
                                        node.confidence(),
                                        Math.max(
                                            earlier,
                                            Plane.probability(hidden.at(point.x(), point.y()))));
                                  })
                              .toList())
                      .resampled(0.7)
                      .smoothed(0.7));
    }
  }
}
