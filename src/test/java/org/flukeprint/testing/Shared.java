package org.flukeprint.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The reference data beside the project. A test that needs it is skipped where it is absent. */
public final class Shared {
  private Shared() {}

  public static Path path(String below) {
    Path path = Path.of("..", "shared", below).toAbsolutePath().normalize();
    assumeTrue(Files.exists(path), () -> "Skipped: ../shared/" + below + " is absent.");
    return path;
  }
}
