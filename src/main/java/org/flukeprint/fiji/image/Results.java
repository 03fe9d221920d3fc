package org.flukeprint.fiji.image;

import ij.measure.ResultsTable;
import java.awt.GraphicsEnvironment;
import org.flukeprint.table.Cells;

/** Rows of ImageJ's Results table, which is the one that a macro can read. */
public final class Results {
  private final ResultsTable table = ResultsTable.getResultsTable();

  /** Starts a row for the image of this title. */
  public Results row(String title) {
    table.setNaNEmptyCells(true);
    table.incrementCounter();
    table.addLabel(title);
    return this;
  }

  /** Takes the cells of {@link Table}. A missing number is NaN, never 0. */
  public Results put(String column, Object cell) {
    if (cell instanceof Number number) {
      table.addValue(column, number.doubleValue());
    } else {
      table.addValue(column, Cells.text(cell, 6));
    }
    return this;
  }

  public void display() {
    if (!GraphicsEnvironment.isHeadless()) {
      table.show("Results");
    }
  }
}
