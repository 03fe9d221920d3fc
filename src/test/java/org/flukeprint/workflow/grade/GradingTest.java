package org.flukeprint.workflow.grade;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flukeprint.core.Quality;
import org.flukeprint.grade.Grade;
import org.flukeprint.simulate.Animal;
import org.flukeprint.simulate.BodyType;
import org.flukeprint.simulate.Conditions;
import org.flukeprint.simulate.Mark;
import org.flukeprint.simulate.Pose;
import org.flukeprint.simulate.Shot;
import org.flukeprint.study.Study;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradingTest {
  private static final Animal CLEAN = Animal.clean(BodyType.FALCATE, 1);
  private static final Map<String, Shot> SHOTS =
      Map.of(
          "a.png",
              Shot.crop(
                  CLEAN
                      .with(Mark.of(Mark.Kind.V, 0.3, 0.04))
                      .with(Mark.of(Mark.Kind.U, 0.55, 0.03)),
                  Pose.squareOn(180),
                  Conditions.clear(2)),
          "b.png", Shot.crop(CLEAN, Pose.squareOn(180), Conditions.clear(2)),
          "c.png", Shot.crop(CLEAN, Pose.squareOn(180), Conditions.clear(2).withBlur(6)));

  @TempDir Path folder;

  @BeforeEach
  void importPhotos() throws IOException {
    Files.createDirectory(folder.resolve("photos"));
    for (Map.Entry<String, Shot> shot : SHOTS.entrySet()) {
      ImageIO.write(
          shot.getValue().image(), "png", folder.resolve("photos").resolve(shot.getKey()).toFile());
    }
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "photo,individual,date,calf\n"
                + "a.png,A,2020-01-01,no\n"
                + "b.png,B,2020-01-01,yes\n"
                + "c.png,A,2020-01-02,no\n");
    Shell.succeed(line("import", "photos=" + folder.resolve("photos"), "table=" + table));
  }

  private String[] line(String verb, String... keys) {
    return Stream.concat(
            Stream.of(verb, "study=" + folder.resolve("s.study"), "out=" + folder), Stream.of(keys))
        .toArray(String[]::new);
  }

  private void change(String photo, BiConsumer<Study, Long> edit) {
    try (Study study = Study.open(folder.resolve("s.study"))) {
      study.sightings().all().stream()
          .filter(fin -> fin.photoPath().equals(photo))
          .forEach(fin -> edit.accept(study, fin.id()));
    }
  }

  private void traceAll() {
    SHOTS.forEach(
        (photo, shot) ->
            change(photo, (study, fin) -> study.traces().put(fin, shot.trace(), false)));
  }

  private List<String> grades(String column) {
    return Csv.column(folder.resolve("grades.csv"), column);
  }

  @Test
  void writesGradesNotchesOverlaysAndIndividuals() {
    traceAll();
    assertContains("fail on focus (1)", Shell.succeed(line("grade", "scheme=ashe")));
    assertEquals(List.of("moderate", "none", "unknown"), grades("distinctiveness"));
    assertEquals(List.of("3", "3", "1"), grades("quality_code"));
    assertEquals(List.of("2", "0", "0"), grades("notches"));
    assertEquals(List.of("0", "1", "0"), grades("calf"));
    assertEquals(List.of("v", "u"), Csv.column(folder.resolve("notches.csv"), "shape"));
    assertEquals(
        List.of("moderate", "none"),
        Csv.column(folder.resolve("individual-grades.csv"), "distinctiveness"));
    grades("overlay").forEach(name -> assertTrue(Files.isRegularFile(folder.resolve(name))));
  }

  @Test
  void resumesAndGradesAgainOnlyWhatChanged() {
    traceAll();
    Shell.succeed(line("grade"));
    List<Map<String, String>> first = Csv.read(folder.resolve("grades.csv"));
    assertContains("Graded 0 fins", Shell.succeed(line("grade")));
    assertContains("Graded 3 fins", Shell.succeed(line("grade", "redo=true", "threads=1")));
    assertEquals(first, Csv.read(folder.resolve("grades.csv")));
    change("a.png", (study, fin) -> study.traces().put(fin, SHOTS.get("b.png").trace(), true));
    assertContains("Graded 1 fin,", Shell.succeed(line("grade")));
    assertEquals("0", grades("notches").get(0));
    assertFalse(Files.exists(folder.resolve(first.get(0).get("overlay"))));
    assertContains("Graded 3 fins", Shell.succeed(line("grade", "shape=tall")));
    assertContains("Graded 0 fins", Shell.succeed(line("grade")));
  }

  @Test
  void personsGradeWinsAndBothAreKept() {
    traceAll();
    change(
        "c.png",
        (study, fin) ->
            study
                .grades()
                .give(
                    fin,
                    new Grade(Optional.of(Quality.FAIR), Optional.empty(), Optional.empty()),
                    "analyst"));
    Shell.succeed(line("grade"));
    assertEquals("fair", grades("quality").get(2));
    assertEquals("poor", grades("measured_quality").get(2));
    change("c.png", (study, fin) -> study.grades().takeBack(fin, "analyst"));
    Shell.succeed(line("grade"));
    assertEquals("poor", grades("quality").get(2));
  }

  @Test
  void calvesAreLeftOutUnlessAskedFor() {
    traceAll();
    Shell.succeed(line("grade"));
    Shell.succeed(line("histories", "occasions=day", "distinctiveness=none"));
    assertEquals(List.of("A"), Csv.column(folder.resolve("histories.csv"), "individual"));
    Shell.succeed(line("histories", "occasions=day", "distinctiveness=none", "calves=true"));
    assertEquals(List.of("A", "B"), Csv.column(folder.resolve("histories.csv"), "individual"));
  }

  @Test
  void missingAndChangedPhotosAreNamedAndTheBatchGoesOn() throws IOException {
    traceAll();
    Files.delete(folder.resolve("photos/b.png"));
    Files.writeString(folder.resolve("photos/c.png"), "not a photo");
    assertContains("2 photos could not be read", Shell.succeed(line("grade")));
    assertEquals(List.of("a.png"), grades("photo"));
    assertEquals(List.of("b.png", "c.png"), Csv.column(folder.resolve("skipped.csv"), "photo"));
  }

  @Test
  void refusesAnUntracedStudyAndAnUnknownScheme() {
    assertContains("Run trace", Shell.refuse(line("grade")));
    traceAll();
    assertContains("neither a file nor one of", Shell.refuse(line("grade", "scheme=nobody")));
  }
}
