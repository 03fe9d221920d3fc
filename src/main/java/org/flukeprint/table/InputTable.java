package org.flukeprint.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flukeprint.core.BadInputException;

/** A table that a user gave, under the columns that its reader expected. */
public final class InputTable {
  /** A row of totals, or the fence of a table that was pasted from Markdown. */
  private static final Pattern CLOSING_LINE =
      Pattern.compile("(?i)(grand )?totals?:?( [-\\d.,e ]*)?|```");

  private final Sheet sheet;
  private final Header header;
  private final List<Column> columns;
  private final TableOptions options;
  private final boolean semicolons;
  private final List<String> notes;
  private final List<InputRow> rows;
  private final Map<String, Integer> extraPositions = new LinkedHashMap<>();
  private final Map<Integer, Numbers> numbers = new HashMap<>();
  private final Map<Integer, Dates> dates = new HashMap<>();

  InputTable(
      Sheet sheet,
      Header header,
      List<Column> columns,
      TableOptions options,
      boolean semicolons,
      List<String> notes) {
    this.sheet = sheet;
    this.header = header;
    this.columns = columns;
    this.options = options;
    this.semicolons = semicolons;
    this.notes = new ArrayList<>(notes);
    rows = body().stream().map(line -> new InputRow(this, line)).toList();
    for (int position = 0; position < header.line().cells().size(); position++) {
      if (!header.positions().containsValue(position)) {
        String name = header.line().cell(position);
        extraPositions.put(
            name.isEmpty()
                ? "column " + (position + 1)
                : extraPositions.containsKey(name) ? name + " " + (position + 1) : name,
            position);
      }
    }
  }

  /** The rows below the header that are not empty. */
  public List<InputRow> rows() {
    return rows;
  }

  public boolean has(Column column) {
    return position(column) >= 0;
  }

  /** The column's header as typed; empty if the table lacks it. */
  public String header(Column column) {
    return header.line().cell(position(column));
  }

  /** The headers of the columns that were not expected, from left to right. */
  public List<String> extraColumns() {
    return List.copyOf(extraPositions.keySet());
  }

  /** What the user should know of how the file was read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The refusal of a table without some column, with the headers that it does have. */
  public BadInputException lacks(String what, Column example) {
    return new BadInputException(
        place(header.line().number())
            + ": there is no column "
            + what
            + ". The headers are: "
            + header.line().cells().stream().limit(30).collect(Collectors.joining(", "))
            + "."
            + options.remedy(
                " Say which to use, as in columns=[" + example.name() + ":Your header].", ""));
  }

  String place(int row) {
    return sheet.place(row);
  }

  int position(Column column) {
    return header.positions().getOrDefault(column.name(), -1);
  }

  Map<String, Integer> extraPositions() {
    return extraPositions;
  }

  synchronized Numbers numbers(int position) {
    return numbers.computeIfAbsent(
        position, key -> new Numbers(cells(position).toList(), semicolons));
  }

  synchronized Dates dates(Column column) {
    return dates.computeIfAbsent(
        position(column),
        key -> {
          Stream<String> cells =
              columns.stream()
                  .filter(other -> other.holdsDates() || other.equals(column))
                  .flatMap(other -> cells(position(other)));
          return Dates.among(
              cells.toList(),
              options.dateOrder().or(() -> Dates.orderIn(header(column))),
              options.remedy(
                  "Give dateorder=dmy, mdy or ymd.",
                  "Write dates with the year first, as in 2021-03-04."));
        });
  }

  /** Without the headers that joined tables repeat, and a closing line that is no row. */
  private List<Sheet.Line> body() {
    List<Sheet.Line> lines =
        sheet.lines().stream()
            .filter(
                line ->
                    line.number() > header.line().number()
                        && !line.cells().equals(header.line().cells()))
            .toList();
    if (lines.isEmpty()
        || !CLOSING_LINE
            .matcher(String.join(" ", lines.get(lines.size() - 1).cells()).strip())
            .matches()) {
      return lines;
    }
    notes.add(
        place(lines.get(lines.size() - 1).number()) + " closes the table and was passed over.");
    return lines.subList(0, lines.size() - 1);
  }

  private Stream<String> cells(int position) {
    return rows.stream()
        .map(row -> row.cell(position))
        .filter(cell -> !Texts.isMissing(cell))
        .distinct();
  }
}
