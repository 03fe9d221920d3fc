package org.flukeprint.estimate.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.flukeprint.history.Design;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;
import org.junit.jupiter.api.Test;

class ClosureTest {
  @Test
  void agreesWithSecr() {
    for (PeerCase reference : PeerCase.closed()) {
      Closure closure = Closure.of(reference.histories());
      assertEquals(
          expected(reference, "Otis").get("statistic").getAsDouble(), closure.otis().z(), 1e-6);
      assertEquals(
          expected(reference, "Otis").get("p").getAsDouble(), closure.otis().lowerTail(), 1e-6);
      assertAgrees(expected(reference, "NRvsJS"), closure.additions());
      assertAgrees(expected(reference, "NMvsJS"), closure.losses());
      // secr gives no overall test when an occasion has no captures; we pass over that occasion.
      if (!expected(reference, "Xc").get("df").isJsonNull()) {
        assertAgrees(expected(reference, "Xc"), closure.stanleyBurnham());
        assertAgrees(
            expected(reference, "MtvsNR"), closure.stanleyBurnham().minus(closure.additions()));
        assertAgrees(
            expected(reference, "MtvsNM"), closure.stanleyBurnham().minus(closure.losses()));
      }
    }
  }

  @Test
  void withoutRecapturesThereIsNoTest() {
    Closure closure =
        Closure.of(
            Histories.of(
                Design.even(3),
                List.of(History.of("100", 9), History.of("010", 9), History.of("001", 9))));
    assertTrue(Double.isNaN(closure.otis().lowerTail()));
    assertTrue(Double.isNaN(closure.stanleyBurnham().p()));
  }

  private static JsonObject expected(PeerCase reference, String test) {
    return reference
        .expected()
        .getAsJsonObject("closure_secr")
        .getAsJsonArray(test)
        .get(0)
        .getAsJsonObject();
  }

  private static void assertAgrees(JsonObject expected, ChiSquare found) {
    assertEquals(expected.get("statistic").getAsDouble(), found.statistic(), 1e-3);
    assertEquals(expected.get("df").getAsInt(), found.df());
    assertEquals(expected.get("p").getAsDouble(), found.p(), 1e-4);
  }
}
