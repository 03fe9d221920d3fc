package org.flukeprint.fiji;

import ij.IJ;
import org.flukeprint.workflow.Outcome;

/** Shows what a command has done. */
public final class OutcomeViewer {
  private OutcomeViewer() {}

  /** Logs the messages. With {@code interactive}, a person ran the command from the menu. */
  public static void show(Outcome outcome, boolean interactive) {
    outcome.messages().forEach(IJ::log);
    outcome.report().ifPresent(report -> IJ.log("Report: " + report));
  }
}
