package org.flukeprint.fiji;

import ij.IJ;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.flukeprint.core.BadInputException;
import org.flukeprint.table.Cells;

/** The first rows of a CSV file that a command has written. */
record ResultFile(List<String> columns, List<Map<String, String>> rows) {
  private static final int MOST_ROWS = 20_000;

  /** Names such as 007 and histories such as 0110 are text, however they look. */
  private static final Set<String> TEXT =
      Set.of(
          "individual",
          "a",
          "b",
          "first",
          "second",
          "suggestion",
          "ch",
          "photo",
          "group",
          "occasion",
          "encounter",
          "analyst");

  private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?(E[+-]\\d+)?|");

  static ResultFile read(Path file) {
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<Map<String, String>> rows =
          parser.stream().limit(MOST_ROWS + 1).map(CSVRecord::toMap).toList();
      if (rows.size() > MOST_ROWS) {
        IJ.log("Only the first " + MOST_ROWS + " rows of " + file + " are shown.");
      }
      return new ResultFile(
          parser.getHeaderNames(), rows.subList(0, Math.min(MOST_ROWS, rows.size())));
    } catch (IOException e) {
      throw new BadInputException("Cannot show " + file + ": " + e.getMessage(), e);
    }
  }

  /** NaN for a cell that is blank or not finite. */
  static double number(String cell) {
    return cell.isEmpty() || !NUMBER.matcher(cell).matches()
        ? Double.NaN
        : Double.parseDouble(cell);
  }

  ResultsTable toResultsTable() {
    ResultsTable table = new ResultsTable(rows.size());
    table.setPrecision(4);
    for (String column : columns) {
      boolean numeric =
          !TEXT.contains(column)
              && rows.stream().allMatch(row -> NUMBER.matcher(row.get(column)).matches());
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(column);
        if (numeric && !cell.isEmpty()) {
          table.setValue(column, row, number(cell));
        } else {
          table.setValue(column, row, Cells.unguard(cell));
        }
      }
    }
    return table;
  }
}
