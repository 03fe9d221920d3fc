package org.flukeprint.workflow.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flukeprint.core.Box;
import org.flukeprint.core.Parallel;
import org.flukeprint.core.Progress;
import org.flukeprint.core.Words;
import org.flukeprint.exchange.export.FileNames;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Survey;
import org.flukeprint.photo.JpegWriter;
import org.flukeprint.photo.Photo;
import org.flukeprint.photo.UnreadablePhotoException;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.StoredPhoto;
import org.flukeprint.study.Study;
import org.flukeprint.table.Table;

/** Cuts each traced fin out of its photo, at full resolution, into a folder for its animal. */
final class CropExport {
  private static final double MARGIN = 0.15;
  private static final float JPEG_QUALITY = 0.95f;

  private final Study study;
  private final Catalogue catalogue;
  private final Path folder;

  CropExport(Study study, Catalogue catalogue, Path folder) {
    this.study = study;
    this.catalogue = catalogue;
    this.folder = folder;
  }

  List<String> write(Survey survey, Progress progress) {
    Map<StoredPhoto, List<Sighting>> fins = survey.tracedByPhoto();
    if (fins.isEmpty()) {
      return List.of("No crops: no fin is traced.");
    }
    // Crops of an earlier export would stay behind under names that they may since have lost.
    if (Files.exists(folder)) {
      return List.of(
          "No crops: " + folder + " exists already. Move it away, or choose another out=.");
    }
    Map<Long, String> files = fileNames(fins.values().stream().flatMap(List::stream).toList());
    List<StoredPhoto> photos = List.copyOf(fins.keySet());

    List<String> problems = new ArrayList<>();
    Parallel.forEach(
        photos.size(),
        StoredPhoto.threadsFor(photos),
        "Writing crops",
        progress,
        i -> crop(photos.get(i), fins.get(photos.get(i)), files),
        problems::add);
    Table index = new Table("photo", "fin", "individual", "file", "problem");
    for (int i = 0; i < photos.size(); i++) {
      String problem = problems.get(i);
      fins.get(photos.get(i))
          .forEach(
              fin ->
                  index.add(
                      fin.photoPath(),
                      fin.fin(),
                      catalogue.individualOf(fin.id()),
                      problem.isEmpty() ? files.get(fin.id()) : "",
                      problem));
    }
    Path file = index.writeCsv(folder.resolve("index.csv"));
    long failed = problems.stream().filter(problem -> !problem.isEmpty()).count();
    return List.of(
        "Wrote "
            + folder
            + (failed == 0
                ? ""
                : ", less " + Words.count(failed, "unreadable photo") + " named in " + file));
  }

  private Map<Long, String> fileNames(List<Sighting> fins) {
    FileNames folders = new FileNames();
    folders.unique("index", ".csv");
    Map<String, String> animals = new HashMap<>(Map.of("", folders.unique("unidentified", "")));
    FileNames names = new FileNames();
    Map<Long, String> files = new HashMap<>();
    for (Sighting fin : fins) {
      String animal =
          animals.computeIfAbsent(
              catalogue.individualOf(fin.id()).orElse(""), name -> folders.unique(name, ""));
      files.put(
          fin.id(),
          animal
              + "/"
              + names.unique(
                  fin.photoPath().replaceFirst("\\.\\w+$", "").replace('/', '_'),
                  "-fin" + fin.fin() + ".jpg"));
    }
    return files;
  }

  /** Returns why the photo could not be used; empty if it could. */
  private String crop(StoredPhoto stored, List<Sighting> fins, Map<Long, String> files) {
    try {
      Photo photo = stored.read();
      for (Sighting fin : fins) {
        Box box = study.traces().get(fin.id()).orElseThrow().box();
        Box cut =
            box.grown(MARGIN * Math.max(box.width(), box.height()))
                .intersection(new Box(0, 0, photo.width(), photo.height()));
        JpegWriter.write(
            photo
                .crop((int) cut.x(), (int) cut.y(), (int) cut.width(), (int) cut.height())
                .toImage(),
            JPEG_QUALITY,
            folder.resolve(files.get(fin.id())));
      }
      return "";
    } catch (UnreadablePhotoException e) {
      return e.getMessage();
    }
  }
}
