package org.flukeprint.workflow.upkeep;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flukeprint.core.Certainty;
import org.flukeprint.study.Study;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shell;
import org.flukeprint.testing.StudyMaker;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelinkCommandTest {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void makeStudy() throws IOException {
    home = folder.resolve("home");
    try (Study study = Study.openOrCreate(home.resolve("a.study"))) {
      StudyMaker maker = new StudyMaker(study);
      maker.name(
          maker.fin(home.resolve("photos"), "a.png", "2020-01-01", 0), "A", Certainty.CERTAIN);
      maker.name(
          maker.fin(home.resolve("photos"), "b.png", "2020-01-02", 0), "A", Certainty.CERTAIN);
    }
  }

  @Test
  void aStudyMovesWithItsPhotosOrAlone() throws IOException {
    Path alone =
        Files.copy(
            home.resolve("a.study"),
            Files.createDirectories(folder.resolve("desk/photos")).resolveSibling("a.study"));
    assertContains("None is missing", Shell.succeed("relink", "study=" + alone));
    assertContains(
        "None is missing",
        Shell.succeed(
            "relink", "study=" + Files.move(home, folder.resolve("moved")).resolve("a.study")));
  }

  @Test
  void findsRenamedPhotosAndNamesTheRest() throws IOException {
    Path moved = Files.move(home.resolve("photos"), folder.resolve("archive"));
    Files.move(moved.resolve("a.png"), moved.resolve("renamed.png"));
    Files.delete(moved.resolve("b.png"));
    String study = "study=" + home.resolve("a.study");
    assertContains(
        "Relinked 1 photo", Shell.succeed("relink", study, "photos=" + moved, "out=" + folder));
    assertEquals(List.of("b.png"), Csv.column(folder.resolve("missing.csv"), "photo"));
    Shell.succeed("histories", study, "out=" + folder);
    assertEquals(List.of("11"), Csv.column(folder.resolve("histories.csv"), "ch"));
  }
}
