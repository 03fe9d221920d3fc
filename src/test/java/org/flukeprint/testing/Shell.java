package org.flukeprint.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.flukeprint.host.Main;

/** What one command line printed, and its exit status. */
public record Shell(int status, String out, String err) {
  public static Shell run(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            List.of(arguments),
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Shell(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command that must succeed, and returns what it printed. */
  public static String succeed(String... arguments) {
    Shell shell = run(arguments);
    assertEquals(0, shell.status, shell.err);
    return shell.out;
  }

  /** Runs a command that must be refused as bad input, and returns the message. */
  public static String refuse(String... arguments) {
    Shell shell = run(arguments);
    assertEquals(2, shell.status, shell.out + shell.err);
    return shell.err;
  }

  public static void assertContains(String expected, String text) {
    assertTrue(
        text.contains(expected),
        () ->
            "Expected '" + expected + "' in: " + text.substring(0, Math.min(2000, text.length())));
  }
}
