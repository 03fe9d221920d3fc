package org.flukeprint.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import javax.imageio.ImageIO;
import org.flukeprint.core.Box;
import org.flukeprint.core.Certainty;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Hashes;
import org.flukeprint.core.Point;
import org.flukeprint.core.Side;
import org.flukeprint.study.Claim;
import org.flukeprint.study.SightingFacts;
import org.flukeprint.study.Study;
import org.flukeprint.trace.Edge;
import org.flukeprint.trace.Trace;

/** Fills a study directly, without importing or tracing anything. */
public final class StudyMaker {
  private final Study study;
  private int rows;

  public StudyMaker(Study study) {
    this.study = study;
  }

  /** A sighting without a photo. Extras are given as name, value, name, value. */
  public long sighting(String date, String... extras) {
    Map<String, String> columns = new HashMap<>();
    for (int i = 0; i < extras.length; i += 2) {
      columns.put(extras[i], extras[i + 1]);
    }
    Optional<LocalDate> day =
        date.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(date));
    return study
        .sightings()
        .add(
            "row " + rows++,
            OptionalLong.empty(),
            0,
            new SightingFacts(day, Optional.empty(), "", "", false, "", columns));
  }

  public long named(String individual, String date, String... extras) {
    return name(sighting(date, extras), individual, Certainty.CERTAIN);
  }

  public long name(long sighting, String individual, Certainty certainty) {
    study.judgements().decide("", "named", List.of(Claim.named(sighting, individual, certainty)));
    return sighting;
  }

  /**
   * The next fin of a small picture, which is written and added if new. Its content follows its
   * name.
   */
  public long fin(Path folder, String photo, String date, double left) throws IOException {
    BufferedImage image = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, photo.hashCode());
    Path file = Files.createDirectories(folder).resolve(photo);
    ImageIO.write(image, "png", file.toFile());
    String hash = Hashes.sha256(file);
    if (study.photos().withContent(hash).isEmpty()) {
      study.photos().add(folder, photo, hash, Files.size(file), 200, 100, Feature.FIN);
    }
    long fin =
        study
            .sightings()
            .addFin(
                study.photos().withContent(hash).orElseThrow(),
                SightingFacts.on(LocalDate.parse(date)));
    study.traces().put(fin, trace(left), false);
    return fin;
  }

  public static Trace trace(double left) {
    Edge edge =
        Edge.through(
            List.of(
                new Point(left + 10, 20), new Point(left + 20.25, 50), new Point(left + 40, 80)));
    return new Trace(
        Feature.FIN, Side.LEFT, new Box(left, 20, 40, 60), edge, Edge.EMPTY, Optional.empty(), 0.9);
  }
}
