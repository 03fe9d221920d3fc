package org.flukeprint.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Results under named columns, for a CSV file or the report. A cell is text, a number, a boolean,
 * an enum, a date or an Optional of those. Null, empty and NaN cells are shown blank.
 */
public final class Table {
  private final List<String> columns;
  private final List<List<Object>> rows = new ArrayList<>();

  public Table(String... columns) {
    this(List.of(columns));
  }

  public Table(List<String> columns) {
    this.columns = List.copyOf(columns);
  }

  public Table add(Object... cells) {
    return addRow(Arrays.asList(cells));
  }

  public Table addRow(List<?> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException(cells.size() + " cells under " + columns);
    }
    rows.add(cells.stream().map(Cells::unwrap).toList());
    return this;
  }

  public List<String> columns() {
    return columns;
  }

  /** The rows, with "" for every blank cell. */
  public List<List<Object>> rows() {
    return Collections.unmodifiableList(rows);
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** A copy with only these columns. */
  public Table select(String... names) {
    Table selected = new Table(names);
    for (List<Object> row : rows) {
      selected.addRow(Arrays.stream(names).map(name -> row.get(columns.indexOf(name))).toList());
    }
    return selected;
  }

  public Path writeCsv(Path file) {
    return CsvWriter.write(file, columns, csv -> rows.forEach(csv::addRow));
  }
}
