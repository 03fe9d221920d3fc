package org.flukeprint.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.List;
import org.flukeprint.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFileTest {
  @TempDir Path folder;

  @Test
  void namesStayTextAndABlankIsNoZero() {
    Path file =
        new Table("individual", "ch", "estimate")
            .add("007", "0110", 1.5)
            .add("=7", "1000", null)
            .writeCsv(folder.resolve("table.csv"));
    ResultsTable table = ResultFile.read(file).toResultsTable();
    assertEquals(
        List.of("007", "=7", "0110", ""),
        List.of(
            table.getStringValue("individual", 0),
            table.getStringValue("individual", 1),
            table.getStringValue("ch", 0),
            table.getStringValue("estimate", 1)));
    assertEquals(1.5, table.getValue("estimate", 0));
    assertEquals(List.of(), EstimatePlots.of(ResultFile.read(file)));
  }

  @Test
  void aPlotShowsTheFirstModelOfEachCertainty() {
    Path file =
        new Table(
                "model",
                "certainty",
                "parameter",
                "group",
                "occasion",
                "estimate",
                "lower",
                "upper",
                "class")
            .add("best", "likely", "N", "", "2020", 40, 30, 60, "")
            .add("best", "likely", "N", "", "2021", null, null, null, "")
            .add("best", "likely", "N", "", "2022", 44, null, null, "")
            .add("worse", "likely", "N", "", "2020", 99, 90, 110, "")
            .add("other", "certain", "N", "", "2020", 50, 35, 80, "")
            .writeCsv(folder.resolve("estimates.csv"));
    List<Plot> plots = EstimatePlots.of(ResultFile.read(file));
    assertEquals(1, plots.size());
    assertArrayEquals(new float[] {40, 44}, plots.get(0).getDataObjectArrays(1)[1]);
    assertArrayEquals(new float[] {50}, plots.get(0).getDataObjectArrays(0)[1]);
  }
}
