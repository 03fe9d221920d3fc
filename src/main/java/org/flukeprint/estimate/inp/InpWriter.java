package org.flukeprint.estimate.inp;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/** Writes histories as a MARK .inp file, which {@link HistoriesFile} reads back without loss. */
public final class InpWriter {
  private InpWriter() {}

  public static Path write(Histories histories, Path file) {
    return OutputFiles.writeText(file, writer -> writer.write(text(histories)));
  }

  static String text(Histories histories) {
    StringBuilder text = new StringBuilder();
    InpHeading.describe(histories).forEach(line -> text.append("/* ").append(line).append(" */\n"));
    for (History row : histories.rows()) {
      if (!row.individual().isEmpty()) {
        text.append("/* ").append(InpHeading.escape(row.individual())).append(" */ ");
      }
      text.append(row.codes());
      int frequency = row.lost() ? -row.count() : row.count();
      for (int group = 0; group < histories.groups().size(); group++) {
        text.append(' ').append(group == row.group() ? frequency : 0);
      }
      row.covariates().forEach(value -> text.append(' ').append(number(value)));
      text.append(";\n");
    }
    return text.toString();
  }

  static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
