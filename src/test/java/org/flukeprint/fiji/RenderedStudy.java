package org.flukeprint.fiji;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.flukeprint.core.Certainty;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Hashes;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.core.Side;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Survey;
import org.flukeprint.simulate.Animal;
import org.flukeprint.simulate.BodyType;
import org.flukeprint.simulate.Conditions;
import org.flukeprint.simulate.Pose;
import org.flukeprint.simulate.Shot;
import org.flukeprint.study.Claim;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.SightingFacts;
import org.flukeprint.study.Study;

/** A small study of rendered fins with exact traces, for tests of the catalogue and the windows. */
public final class RenderedStudy {
  private RenderedStudy() {}

  /**
   * Makes a photo for each entry such as {@code "a1 1 A"}: file name, which animal it is, and the
   * name that an import gave it, if any. They are a month apart, and face left and right by turns.
   */
  public static Path make(Path folder, String... entries) {
    Path file = folder.resolve("bay.study");
    try (Study study = Study.openOrCreate(file)) {
      study.transaction(
          () -> {
            List<Claim> names = new ArrayList<>();
            for (int i = 0; i < entries.length; i++) {
              String[] parts = entries[i].split(" ", -1);
              Shot shot = shot(Integer.parseInt(parts[1]), i);
              long fin =
                  add(
                      study,
                      folder,
                      parts[0] + ".png",
                      shot,
                      LocalDate.of(2020, 1, 1).plusMonths(i));
              if (parts.length > 2) {
                names.add(Claim.named(fin, parts[2], Certainty.CERTAIN));
              }
            }
            study.judgements().decide("importer", "Import", names);
          });
    }
    return file;
  }

  public static Shot shot(int animal, int occasion) {
    return Shot.crop(
        Animal.marked(BodyType.FALCATE, animal),
        Pose.squareOn(200).withSide(occasion % 2 == 0 ? Side.LEFT : Side.RIGHT),
        Conditions.clear(occasion));
  }

  /** The sighting of the main fin in the photo of this name. */
  public static Sighting fin(Study study, String name) {
    return study.sightings().all().stream()
        .filter(sighting -> sighting.photoPath().equals(name + ".png"))
        .findFirst()
        .orElseThrow();
  }

  /** The photos of each individual, without their extension, as the histories would have them. */
  public static String catalogue(Path file, Certainty lowest) {
    try (Study study = Study.open(file)) {
      Survey survey = Survey.of(study);
      Map<Long, Sighting> sightings = survey.sightingsById();
      return Catalogue.ofPeople(survey, lowest).individuals().entrySet().stream()
          .map(
              animal ->
                  animal.getKey().replaceAll("id-\\p{XDigit}{8}", "new").replaceAll("~\\d+", "~")
                      + "="
                      + animal.getValue().stream()
                          .map(id -> sightings.get(id).label().replace(".png", ""))
                          .collect(Collectors.joining(",")))
          .sorted()
          .collect(Collectors.joining(" "));
    }
  }

  private static long add(Study study, Path folder, String name, Shot shot, LocalDate date) {
    try {
      Path photo =
          OutputFiles.write(
              folder.resolve(name), stream -> ImageIO.write(shot.image(), "png", stream));
      long id =
          study
              .photos()
              .add(
                  folder,
                  name,
                  Hashes.sha256(Files.readAllBytes(photo)),
                  Files.size(photo),
                  shot.image().getWidth(),
                  shot.image().getHeight(),
                  Feature.FIN);
      long fin = study.sightings().addFin(study.photos().get(id), SightingFacts.on(date));
      study.traces().put(fin, shot.trace(), false);
      study.photos().setTraced(id, true);
      return fin;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
