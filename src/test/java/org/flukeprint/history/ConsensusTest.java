package org.flukeprint.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.flukeprint.core.Certainty;
import org.flukeprint.study.Claim;
import org.flukeprint.study.Decision;
import org.flukeprint.study.Judgement;
import org.flukeprint.study.Subject;
import org.junit.jupiter.api.Test;

class ConsensusTest {
  private static Judgement vote(String analyst, Claim claim) {
    return new Judgement(
        0, new Decision(0, analyst, Instant.EPOCH, "", OptionalLong.empty()), analyst, claim);
  }

  private static Judgement naming(String analyst, long sighting, String name) {
    return vote(analyst, Claim.named(sighting, name, Certainty.CERTAIN));
  }

  @Test
  void theRulesDifferOnASplitVote() {
    List<Judgement> votes =
        List.of(
            naming("a", 1, "X"),
            vote("b", Claim.named(1, "X", Certainty.LIKELY)),
            vote("c", Claim.different(1, new Subject.Named("X"))));
    assertEquals(0.65, Consensus.probability(Consensus.MEAN.of(votes)), 1e-12);
    assertEquals(Optional.of(Certainty.POSSIBLE), Consensus.MEAN.of(votes).certainty());
    assertEquals(Optional.of(Certainty.LIKELY), Consensus.MAJORITY.of(votes).certainty());
    assertFalse(Consensus.UNANIMOUS.of(votes).isSame());
    assertFalse(Consensus.MAJORITY.of(votes.subList(1, 3)).isSame());
  }

  @Test
  void anotherNameIsAVoteAgainst() {
    List<Judgement> given =
        List.of(naming("a", 1, "W"), naming("b", 1, "W"), naming("a", 2, "X"), naming("b", 2, "Y"));
    List<Judgement> votes = Consensus.withImpliedVotes(given);
    assertEquals(
        List.of(
            vote("a", Claim.different(2, new Subject.Named("Y"))),
            vote("b", Claim.different(2, new Subject.Named("X")))),
        votes.subList(4, votes.size()));
  }

  @Test
  void analystsWithNamesOfTheirOwnDoNotVoteAgainstEachOther() {
    List<Judgement> given = List.of(naming("a", 1, "a1"), naming("b", 1, "b1"));
    assertEquals(given, Consensus.withImpliedVotes(given));
  }
}
