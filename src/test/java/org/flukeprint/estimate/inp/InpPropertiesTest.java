package org.flukeprint.estimate.inp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.flukeprint.core.BadInputException;
import org.flukeprint.history.Design;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

class InpPropertiesTest {
  @Property(tries = 200, seed = "5")
  void whatIsWrittenIsReadBack(@ForAll("histories") Histories histories) {
    assertEquals(
        histories,
        new InpReader("a.inp", InpWriter.text(histories)).read(FileKeys.NONE).histories());
  }

  @Property(tries = 500, seed = "5")
  void damagedTextIsReadWholeOrRefused(
      @ForAll("histories") Histories histories, @ForAll("names") String damage, @ForAll int place) {
    String text = InpWriter.text(histories);
    int cut = Math.floorMod(place, text.length());
    try {
      Histories read =
          new InpReader("a.inp", text.substring(0, cut) + damage + text.substring(cut + 1))
              .read(FileKeys.NONE)
              .histories();
      assertTrue(
          read.rows().stream()
              .allMatch(row -> row.codes().length() == read.occasions() && row.count() > 0));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().matches("(?s)(a\\.inp|groups|covariates).*"), e.getMessage());
    }
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of(
            "*/",
            "/*",
            ";",
            ",",
            "=",
            "%41",
            "%u0041",
            " ",
            "\u2003",
            "\n",
            "\r",
            "é",
            "鯨",
            "A",
            "1",
            "$1",
            "\\",
            "flukeprint groups=x")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<Histories> histories() {
    Arbitrary<Double> numbers = Arbitraries.of(0.0, 1.0, 1.0 / 3, 1e-9, 2.5e12);
    Arbitrary<History> rows =
        Combinators.combine(
                names(),
                Arbitraries.strings().withChars("01A.").ofLength(2).map(codes -> codes + "1"),
                Arbitraries.integers().between(0, 1),
                Arbitraries.integers().between(1, 999),
                Arbitraries.of(true, false),
                numbers.list().ofSize(1))
            .as(History::new);
    return Combinators.combine(
            names().list().ofSize(6).uniqueElements(),
            numbers.list().ofSize(3),
            rows.list().ofMinSize(1).ofMaxSize(5))
        .as(
            (names, values, all) ->
                new Histories(
                    new Design(
                        names.subList(0, 3),
                        values.subList(0, 2),
                        "year",
                        Map.of(names.get(0), values)),
                    names.subList(3, 5),
                    names.subList(5, 6),
                    all));
  }
}
