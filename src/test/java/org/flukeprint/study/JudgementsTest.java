package org.flukeprint.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flukeprint.core.Certainty;
import org.flukeprint.testing.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgementsTest {
  private Study study;
  private Judgements judgements;
  private long fin;

  @BeforeEach
  void open(@TempDir Path folder) {
    study = Study.openOrCreate(folder.resolve("a.study"));
    judgements = study.judgements();
    fin = new StudyMaker(study).sighting("2020-01-01");
  }

  @AfterEach
  void close() {
    study.close();
  }

  private List<Claim> standing() {
    return judgements.standing().stream().map(Judgement::claim).toList();
  }

  @Test
  void anAnalystsLastWordStandsBesideAnothersAndAllAreKept() {
    Claim first = Claim.named(fin, "A", Certainty.POSSIBLE);
    Claim second = Claim.different(fin, new Subject.Named("A"));
    judgements.decide("one", "", List.of(first));
    judgements.decide("two", "", List.of(first));
    judgements.decide("one", "", List.of(second));
    assertEquals(List.of(first, second), standing());
    assertEquals(3, judgements.all().size());
  }

  @Test
  void aRenameIsUndoneAndRedone() {
    Claim before = Claim.named(fin, "A", Certainty.CERTAIN);
    Claim after = Claim.named(fin, "B", Certainty.CERTAIN);
    judgements.decide("one", "", List.of(before));
    long rename =
        judgements.revise(
            "two", "rename", List.of(), Map.of(judgements.standing().get(0), after), List.of());
    assertEquals(List.of(after), standing());
    assertEquals("one", judgements.standing().get(0).analyst());
    long undo = judgements.undo(rename, "two");
    assertEquals(List.of(before), standing());
    judgements.undo(undo, "two");
    assertEquals(List.of(after), standing());
  }

  @Test
  void theFileItselfRefusesToChangeAJudgement() {
    judgements.decide("one", "", List.of(Claim.named(fin, "A", Certainty.CERTAIN)));
    assertThrows(
        IllegalStateException.class,
        () -> study.database().execute("UPDATE judgement SET individual = 'B'"));
    assertThrows(
        IllegalStateException.class, () -> study.database().execute("DELETE FROM judgement"));
  }

  @Test
  void aFailedDecisionLeavesNothing() {
    assertThrows(
        IllegalStateException.class,
        () ->
            judgements.decide(
                "one",
                "",
                List.of(
                    Claim.named(fin, "A", Certainty.CERTAIN),
                    Claim.named(999, "B", Certainty.CERTAIN))));
    assertEquals(List.of(), judgements.all());
    assertEquals(List.of(), judgements.standingDecisions());
  }
}
