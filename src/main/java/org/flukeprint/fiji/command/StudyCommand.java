package org.flukeprint.fiji.command;

import ij.IJ;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.study.Study;
import org.scijava.plugin.Parameter;

/** A command that works on a study and writes to a folder. */
public abstract class StudyCommand extends FlukeprintCommand {
  // Not marked as required, since some commands take another input in its place.
  @Parameter(
      label = "Study file",
      description = "The study: one file that holds all work.",
      required = false)
  private File study;

  @Parameter(
      label = "Output folder",
      description = "Where results go; made if absent. By default NAME-results, beside the input.",
      style = "directory",
      required = false,
      persist = false)
  private File out;

  protected final boolean hasStudy() {
    return study != null;
  }

  protected final Path studyFile() {
    if (study == null) {
      throw new BadInputException("study= is required.");
    }
    return study.toPath();
  }

  protected final Study openStudy() {
    return Study.open(studyFile());
  }

  /** The output folder, made if absent. */
  protected final Path out() {
    return out == null ? outBeside(studyFile()) : OutputFiles.folder(out.toPath());
  }

  /** The output folder, for a command whose input is not the study. */
  protected final Path outBeside(Path input) {
    if (out != null) {
      return OutputFiles.folder(out.toPath());
    }
    String name = String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return OutputFiles.folder(input.resolveSibling(name + "-results"));
  }

  @Override
  protected final void leaveStatus(String status) {
    try {
      if (out != null && !out.getPath().isBlank()) {
        OutputFiles.writeText(
            out.toPath().resolve("status.txt"), file -> file.write(status + "\n"));
      }
    } catch (BadInputException | InvalidPathException e) {
      IJ.log("Flukeprint: " + e.getMessage());
    }
  }
}
