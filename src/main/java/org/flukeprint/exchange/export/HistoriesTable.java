package org.flukeprint.exchange.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;
import org.flukeprint.table.Cells;
import org.flukeprint.table.Table;

/** Capture histories as a table, with one row for each animal. */
public final class HistoriesTable {
  private HistoriesTable() {}

  /**
   * Has {@code freq} only when an animal was lost, and {@code group} only when there are groups.
   */
  public static Table of(Histories histories) {
    boolean grouped = !histories.groups().equals(Histories.UNGROUPED);
    boolean losses = histories.rows().stream().anyMatch(History::lost);
    List<String> columns = new ArrayList<>(List.of("individual", "ch"));
    if (losses) {
      columns.add("freq");
    }
    if (grouped) {
      columns.add("group");
    }
    columns.addAll(histories.covariates());
    Table table = new Table(columns);
    for (History history : histories.rows()) {
      List<Object> row = new ArrayList<>(List.of(history.individual(), history.codes()));
      if (losses) {
        row.add(history.lost() ? -history.count() : history.count());
      }
      if (grouped) {
        row.add(histories.groups().get(history.group()));
      }
      row.addAll(history.covariates());
      table.addRow(row);
    }
    return table;
  }

  /** Tab-separated and with {@code ch} first, as RMark reads it. */
  public static Path writeForRmark(Histories histories, Path file) {
    Table all = of(histories);
    Table table =
        all.select(
            Stream.concat(all.columns().stream().skip(1), Stream.of("individual"))
                .toArray(String[]::new));
    return OutputFiles.writeText(
        file,
        writer -> {
          CSVPrinter printer =
              new CSVPrinter(writer, CSVFormat.TDF.builder().setRecordSeparator('\n').get());
          printer.printRecord(table.columns());
          for (List<Object> row : table.rows()) {
            printer.printRecord(row.stream().map(cell -> Cells.guard(Cells.text(cell, 10))));
          }
        });
  }
}
