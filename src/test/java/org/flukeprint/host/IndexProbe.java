package org.flukeprint.host;

import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;

/** Prints the commands that SciJava finds and can create, as Fiji does when it starts. */
public final class IndexProbe {
  private IndexProbe() {}

  public static void main(String[] arguments) throws org.scijava.module.ModuleException {
    try (org.scijava.Context context = new org.scijava.Context(CommandService.class)) {
      for (CommandInfo command : context.getService(CommandService.class).getCommands()) {
        if (command.isValid()) {
          System.out.println(command.createModule().getDelegateObject().getClass().getName());
        }
      }
    }
  }
}
