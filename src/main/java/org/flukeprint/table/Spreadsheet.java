package org.flukeprint.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.flukeprint.core.BadInputException;

/** An xlsx file, whose cells are read as the text that they stand for. */
final class Spreadsheet {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE_OR_TIME = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);
  private static final Pattern LEADING_ZEROS = Pattern.compile("0{2,20}");
  private static final MathContext EXCEL_PRECISION = new MathContext(15);

  private static final int DAYS_FROM_1900_TO_1904 = 1462;

  private final Path file;
  private final byte[] content;
  private final boolean from1904;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  Spreadsheet(Path file, byte[] content) {
    this.file = file;
    this.content = content;
    try (WorkbookParts parts = new WorkbookParts(file)) {
      parts.refuseIfHuge();
      from1904 = parts.countsFrom1904();
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(e);
    }
  }

  /** The top rows of each sheet that is not hidden, by its name. */
  Map<String, Sheet> heads() {
    return read(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE, Sheet.HEAD_ROWS);
  }

  Optional<Sheet> sheet(String name) {
    return read(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()), Integer.MAX_VALUE)
        .values()
        .stream()
        .findFirst();
  }

  private Map<String, Sheet> read(Predicate<org.dhatim.fastexcel.reader.Sheet> wanted, int rows) {
    try (WorkbookParts parts = new WorkbookParts(file);
        ReadableWorkbook book =
            new ReadableWorkbook(
                new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
      Map<String, Sheet> sheets = new LinkedHashMap<>();
      for (var worksheet : book.getSheets().filter(wanted).toList()) {
        Sheet sheet = new Sheet(file + ", sheet " + worksheet.getName());
        try (Stream<Row> stream = worksheet.openStream()) {
          fill(
              sheet,
              stream.iterator(),
              rows,
              rows > Sheet.HEAD_ROWS ? parts.mergedRows(worksheet.getId()) : Map.of());
        }
        sheets.put(worksheet.getName(), sheet);
      }
      return sheets;
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw unreadable(e);
    }
  }

  /** A merged cell is stored in its first row alone, but speaks for all its rows. */
  private void fill(
      Sheet sheet, Iterator<Row> rows, int most, Map<Integer, List<CellRangeAddress>> merges) {
    Map<CellRangeAddress, String> open = new HashMap<>();
    while (sheet.lines().size() < most && rows.hasNext()) {
      Row row = rows.next();
      List<String> cells =
          row.stream().map(this::text).collect(Collectors.toCollection(ArrayList::new));
      open.keySet().removeIf(range -> range.getLastRow() + 1 < row.getRowNum());
      if (cells.stream().anyMatch(cell -> !cell.isBlank())) {
        open.forEach(
            (range, text) -> {
              cells.addAll(
                  Collections.nCopies(Math.max(0, range.getFirstColumn() + 1 - cells.size()), ""));
              cells.set(range.getFirstColumn(), text);
            });
      }
      merges.getOrDefault(row.getRowNum(), List.of()).stream()
          .filter(range -> range.getFirstColumn() < cells.size())
          .forEach(range -> open.put(range, cells.get(range.getFirstColumn())));
      sheet.add(row.getRowNum(), cells);
    }
  }

  private String text(Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return text(number.round(EXCEL_PRECISION), cell);
    }
    return Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
  }

  private String text(BigDecimal number, Cell cell) {
    String format = Objects.toString(cell.getDataFormatString(), "");
    double days = number.doubleValue();
    if (days >= 0 && days < Dates.LAST_SERIAL && isDate(cell.getDataFormatId(), format)) {
      LocalDateTime moment = Dates.ofSerial(days + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
      if (days < 1) {
        return moment.toLocalTime().toString();
      }
      return days == Math.floor(days)
          ? moment.toLocalDate().toString()
          : moment.toLocalDate() + " " + moment.toLocalTime();
    }
    String digits =
        Math.abs(number.scale()) > 30
            ? number.toString()
            : number.stripTrailingZeros().toPlainString();
    // The format 000 is how a spreadsheet shows the animal 007.
    boolean padded =
        LEADING_ZEROS.matcher(format).matches() && digits.chars().allMatch(Character::isDigit);
    return padded ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits : digits;
  }

  private boolean isDate(Integer id, String format) {
    boolean builtIn =
        id != null
            && ((id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58));
    return builtIn
        || dateFormats.computeIfAbsent(
            format, code -> DATE_OR_TIME.matcher(LITERALS.matcher(code).replaceAll("")).find());
  }

  private BadInputException unreadable(Exception cause) {
    return new BadInputException(
        file + " is damaged, or is not an xlsx workbook. Save it as xlsx or CSV.", cause);
  }
}
