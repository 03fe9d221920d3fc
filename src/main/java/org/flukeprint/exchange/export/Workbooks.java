package org.flukeprint.exchange.export;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.table.Cells;
import org.flukeprint.table.Table;

/** Writes a table as xlsx. Text is stored as text, so 007 and =1+1 stay what they are. */
final class Workbooks {
  private static final int MOST_ROWS = 1_048_575;

  private Workbooks() {}

  static Path write(Table table, Path file) {
    if (table.rows().size() > MOST_ROWS) {
      throw new BadInputException(file + " would have more rows than a spreadsheet can hold.");
    }
    return OutputFiles.write(
        file,
        stream -> {
          try (Workbook workbook = new Workbook(stream, "Flukeprint", null)) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            addRow(sheet, 0, table.columns());
            for (int row = 0; row < table.rows().size(); row++) {
              addRow(sheet, row + 1, table.rows().get(row));
            }
          }
        });
  }

  private static void addRow(Worksheet sheet, int row, List<?> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Object cell = cells.get(column);
      if (cell instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cell instanceof LocalDateTime moment) {
        sheet.value(row, column, moment);
        sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
      } else if (!cell.equals("")) {
        sheet.value(row, column, Cells.text(cell, 10));
      }
    }
  }
}
