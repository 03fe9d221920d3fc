package org.flukeprint.workflow.social;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flukeprint.core.Progress;
import org.flukeprint.exchange.export.SocprogWriter;
import org.flukeprint.social.Associations;
import org.flukeprint.social.Dyad;
import org.flukeprint.table.Cells;
import org.flukeprint.table.CsvWriter;
import org.flukeprint.table.Table;

/** The files that describe one catalogue, dyad by dyad. */
final class NetworkFiles {
  private static final long MOST_HISTORY_LETTERS = 50_000_000;
  private static final int MOST_SPELLINGS = 200_000;

  /** A number already spelled for a table. */
  private record Spelled(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Millions of dyads share few values, and spelling a number is the slow part of writing it. */
  private final Map<Double, Spelled> spellings = new HashMap<>();

  private NetworkFiles() {}

  /** Returns what the user should be told about them. */
  static List<String> write(Society society, Path folder, Progress progress) {
    Associations data = society.data();
    boolean withHistories = (long) data.dyadCount() * data.periods().size() <= MOST_HISTORY_LETTERS;
    new NetworkFiles().writeDyads(society, withHistories, folder.resolve("dyads.csv"), progress);
    Table periods = new Table("period", "name", "animals");
    data.periods()
        .forEach(
            period ->
                periods.add(periods.rows().size() + 1, period.name(), period.animals().count()));
    periods.writeCsv(folder.resolve("periods.csv"));
    GraphMl.write(society, folder.resolve("network.graphml"), progress);
    progress.step("Writing the SOCPROG file", 0, 1);
    SocprogWriter.write(society.captures(), folder);
    return withHistories
        ? List.of()
        : List.of(
            "The dyads' histories would be too long to write, so dyads.csv has their counts only.");
  }

  private void writeDyads(Society society, boolean withHistories, Path file, Progress progress) {
    Associations data = society.data();
    List<String> columns =
        List.of(
            "a",
            "b",
            "sri",
            "hwi",
            "sri_se",
            "hwi_se",
            "hwig",
            "expected_hwi",
            "p",
            "together",
            "apart",
            "only_a",
            "only_b",
            "neither",
            "history");
    CsvWriter.write(
        file,
        columns,
        csv -> {
          for (int first = 0; first < data.size(); first++) {
            progress.step("Writing dyads", first, data.size());
            for (int second = first + 1; second < data.size(); second++) {
              Dyad dyad = data.dyad(first, second);
              csv.add(
                  data.animals().get(first),
                  data.animals().get(second),
                  spelled(dyad.sri()),
                  spelled(dyad.hwi()),
                  spelled(dyad.sriError()),
                  spelled(dyad.hwiError()),
                  rounded(data.hwig(first, second)),
                  rounded(society.test().expectedHwi(first, second)),
                  spelled(society.test().p(first, second)),
                  dyad.together(),
                  dyad.apart(),
                  dyad.onlyFirst(),
                  dyad.onlySecond(),
                  dyad.neither(),
                  withHistories ? data.history(first, second) : "");
            }
          }
        });
  }

  private Spelled rounded(double value) {
    return spelled(Math.rint(value * 1e5) / 1e5);
  }

  private Spelled spelled(double value) {
    if (spellings.size() > MOST_SPELLINGS) {
      spellings.clear();
    }
    return spellings.computeIfAbsent(value, unused -> new Spelled(Cells.text(value, 10)));
  }
}
