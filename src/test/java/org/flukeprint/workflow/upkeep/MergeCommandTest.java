package org.flukeprint.workflow.upkeep;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flukeprint.core.Certainty;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;
import org.flukeprint.grade.Grade;
import org.flukeprint.history.Catalogue;
import org.flukeprint.history.Survey;
import org.flukeprint.study.Claim;
import org.flukeprint.study.Judgement;
import org.flukeprint.study.Study;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shell;
import org.flukeprint.testing.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  @TempDir Path folder;

  private interface Edit {
    void apply(Study study, StudyMaker maker) throws IOException;
  }

  private Path edit(String name, Edit edit) throws IOException {
    try (Study study = Study.openOrCreate(folder.resolve(name))) {
      edit.apply(study, new StudyMaker(study));
      return study.file();
    }
  }

  private List<String> merge(Path target, String from) {
    Shell.succeed("merge", "study=" + target, "from=" + from, "out=" + folder);
    return Csv.column(folder.resolve("conflicts.csv"), "conflict");
  }

  @Test
  void keepsEachAnalystsJudgementListsTheConflictAndCanBeRepeated() throws IOException {
    Path first =
        edit(
            "first.study",
            (study, maker) ->
                maker.name(maker.fin(folder, "a.png", "2020-01-01", 0), "A", Certainty.CERTAIN));
    Path second = Files.copy(first, folder.resolve("second.study"));
    long fin = 2;
    for (String name : List.of("first", "second")) {
      edit(
          name + ".study",
          (study, maker) -> {
            maker.fin(folder, "b.png", "2020-01-02", 0);
            study
                .judgements()
                .decide(
                    name,
                    "",
                    List.of(Claim.named(fin, name.equals("first") ? "A" : "B", Certainty.CERTAIN)));
            study
                .grades()
                .give(
                    fin,
                    Grade.of(
                        name.equals("first") ? Quality.GOOD : Quality.POOR,
                        Extent.WHOLE,
                        Distinctiveness.HIGH),
                    name);
          });
    }
    byte[] source = Files.readAllBytes(second);
    String conflicts = merge(first, second.toString()).toString();
    assertContains("also named", conflicts);
    assertContains("quality good and poor", conflicts);
    byte[] merged = Files.readAllBytes(first);
    merge(first, second.toString());
    assertArrayEquals(merged, Files.readAllBytes(first));
    assertArrayEquals(source, Files.readAllBytes(second));
    try (Study study = Study.open(first)) {
      assertEquals(
          List.of("", "first", "second"),
          study.judgements().standing().stream().map(Judgement::analyst).toList());
      assertEquals(2, study.sightings().all().size());
    }
  }

  @Test
  void knowsAFinByItsPlaceNotItsNumber() throws IOException {
    Path first =
        edit(
            "first.study",
            (study, maker) -> {
              maker.name(maker.fin(folder, "a.png", "2020-01-01", 0), "left", Certainty.CERTAIN);
              maker.fin(folder, "a.png", "2020-01-01", 70);
            });
    Path second =
        edit(
            "second.study",
            (study, maker) -> {
              maker.name(maker.fin(folder, "a.png", "2020-01-01", 140), "right", Certainty.CERTAIN);
              maker.name(maker.fin(folder, "a.png", "2020-01-01", 72), "middle", Certainty.CERTAIN);
            });
    merge(first, second.toString());
    try (Study study = Study.open(first)) {
      assertEquals(
          Map.of("left", List.of(1L), "middle", List.of(2L), "right", List.of(3L)),
          Catalogue.ofPeople(Survey.of(study), Certainty.CERTAIN).individuals());
    }
  }

  @Test
  void carriesOverAnUndoAndACorrectedTrace() throws IOException {
    Path first =
        edit(
            "first.study",
            (study, maker) ->
                maker.name(maker.fin(folder, "a.png", "2020-01-01", 0), "A", Certainty.CERTAIN));
    Path second = Files.copy(first, folder.resolve("second.study"));
    edit(
        "second.study",
        (study, maker) -> {
          study.judgements().undo(1, "second");
          study.traces().put(1, StudyMaker.trace(3), true);
        });
    assertEquals(List.of(), merge(first, folder.toString()));
    try (Study study = Study.open(first)) {
      assertEquals(List.of(), study.judgements().standing(), "undone in " + second);
      assertEquals(Optional.of(StudyMaker.trace(3)), study.traces().get(1));
    }
  }

  @Test
  void aBadSourceMergesNothing() throws IOException {
    Path good = edit("good.study", (study, maker) -> maker.named("A", "2020-01-01"));
    assertContains(
        "no study at",
        Shell.refuse(
            "merge",
            "study=" + folder.resolve("all.study"),
            "from=" + good + "," + folder.resolve("typo.study")));
    assertFalse(Files.exists(folder.resolve("all.study")));
  }
}
