package org.flukeprint.fiji.command;

import org.scijava.plugin.Parameter;

/** A command that records decisions under an analyst's name. */
public abstract class EditingCommand extends StudyCommand {
  static final String ANALYST =
      "Decisions and grades are saved under this name. By default, your login name.";

  @Parameter(label = "Your name", description = ANALYST, required = false)
  private String analyst = nameOrLogin("");

  static String nameOrLogin(String name) {
    return name.isBlank() ? System.getProperty("user.name") : name.strip();
  }

  protected final String analyst() {
    return nameOrLogin(analyst);
  }
}
