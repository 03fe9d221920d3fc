package org.flukeprint.core;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Words for anything that stopped a command. */
public final class Failures {
  private Failures() {}

  /** Whether the message says it all, so that a stack trace would only be noise. */
  public static boolean isExplained(Throwable failure) {
    return failure instanceof BadInputException
        || failure instanceof CancelledException
        || failure instanceof OutOfMemoryError;
  }

  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Out of memory. Finished work is kept. Allow more under Edit > Options > Memory &"
          + " Threads, or with JAVA_OPTS=-Xmx4g in a shell.";
    }
    return isExplained(failure) ? failure.getMessage() : "Unexpected failure: " + failure;
  }

  public static String stackTrace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
