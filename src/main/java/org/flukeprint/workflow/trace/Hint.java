package org.flukeprint.workflow.trace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flukeprint.core.Box;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Point;
import org.flukeprint.core.Words;
import org.flukeprint.photo.Photo;
import org.flukeprint.study.StoredPhoto;
import org.flukeprint.table.Column;
import org.flukeprint.table.InputRow;
import org.flukeprint.table.TableReader;
import org.flukeprint.trace.Trace;
import org.flukeprint.trace.Tracer;

/**
 * What a user's table says of one photo's main fin: a box round it, points on its trailing edge, or
 * both.
 */
record Hint(Optional<Box> box, List<Point> pins) {
  private static final Column PHOTO = Column.required("photo");
  private static final Column X = Column.required("x");
  private static final Column Y = Column.required("y");
  private static final Column WIDTH = Column.optional("width");
  private static final Column HEIGHT = Column.optional("height");
  private static final double SMALLEST_BOX = 8;

  /**
   * By the id of the photo. A row with a width and a height is a box, and one without is a point.
   */
  static Map<Long, Hint> read(Path table, List<StoredPhoto> photos) {
    Map<String, List<StoredPhoto>> byPath =
        photos.stream().collect(Collectors.groupingBy(StoredPhoto::path));
    Map<Long, Hint> hints = new HashMap<>();
    for (InputRow row : TableReader.read(table, PHOTO, X, Y, WIDTH, HEIGHT).rows()) {
      List<StoredPhoto> named =
          byPath.getOrDefault(row.typed(PHOTO).strip().replace('\\', '/'), List.of());
      if (named.size() != 1) {
        throw row.error(
            PHOTO,
            "the study has "
                + Words.count(named.size(), "photo")
                + " called '"
                + row.typed(PHOTO)
                + "'");
      }
      StoredPhoto photo = named.get(0);
      hints.put(
          photo.id(),
          hints.getOrDefault(photo.id(), new Hint(Optional.empty(), List.of())).with(row, photo));
    }
    return hints;
  }

  private Hint with(InputRow row, StoredPhoto photo) {
    Point place =
        new Point(
            row.number(X).orElseThrow(row.missing(X)), row.number(Y).orElseThrow(row.missing(Y)));
    Box frame = new Box(0, 0, photo.width(), photo.height());
    String size = photo.width() + " x " + photo.height() + " pixels";
    if (row.number(WIDTH).isEmpty() && row.number(HEIGHT).isEmpty()) {
      if (!frame.contains(place)) {
        throw row.error("the point lies outside the photo, which is " + size);
      }
      return new Hint(box, Stream.concat(pins.stream(), Stream.of(place)).toList());
    }
    Box given =
        frame.intersection(
            new Box(
                place.x(),
                place.y(),
                row.number(WIDTH).orElseThrow(row.missing(WIDTH)),
                row.number(HEIGHT).orElseThrow(row.missing(HEIGHT))));
    if (Math.min(given.width(), given.height()) < SMALLEST_BOX) {
      throw row.error("the box covers next to nothing of the photo, which is " + size);
    }
    if (box.isPresent()) {
      throw row.error("a second box for " + photo.path() + "; give one, round the main fin");
    }
    return new Hint(Optional.of(given), pins);
  }

  /** Empty when there is nothing to follow there. */
  Optional<Trace> follow(Photo photo, Feature feature) {
    Tracer tracer = Tracer.shared();
    return box.isEmpty()
        ? tracer.traceThrough(photo, feature, pins)
        : tracer.trace(photo, feature, box.get()).stream()
            .findFirst()
            .map(trace -> pins.isEmpty() ? trace : tracer.resnap(photo, trace, pins));
  }
}
