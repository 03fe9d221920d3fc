package org.flukeprint.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import java.awt.Desktop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.flukeprint.workflow.Outcome;

/** Shows what a command has done. */
public final class OutcomeViewer {
  private OutcomeViewer() {}

  /**
   * Logs the messages. For a person who ran it from the menu, also opens its tables, plots and
   * report.
   */
  public static void show(Outcome outcome, boolean interactive) {
    outcome.messages().forEach(IJ::log);
    outcome.report().ifPresent(report -> IJ.log("Report: " + report));
    if (interactive) {
      for (Path file : outcome.tables()) {
        ResultFile table = ResultFile.read(file);
        if (!table.rows().isEmpty()) {
          table.toResultsTable().show(file.getFileName().toString());
        }
        EstimatePlots.of(table).forEach(OutcomeViewer::replace);
      }
      outcome.report().ifPresent(OutcomeViewer::openPage);
    }
  }

  /** Opens a page in the user's browser, or says where it is. */
  public static void openPage(Path page) {
    try {
      if (Desktop.isDesktopSupported() && Desktop.getDesktop().isSupported(Desktop.Action.BROWSE)) {
        Desktop.getDesktop().browse(page.toUri());
      } else {
        new ProcessBuilder("xdg-open", page.toAbsolutePath().toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
      }
    } catch (IOException e) {
      IJ.log("No browser could be started. Open " + page + " yourself.");
    }
  }

  /** An earlier run's plot would pass for this one's. */
  private static void replace(Plot plot) {
    Optional.ofNullable(WindowManager.getImage(plot.getTitle())).ifPresent(ImagePlus::close);
    plot.show();
  }
}
