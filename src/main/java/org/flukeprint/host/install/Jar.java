package org.flukeprint.host.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A jar's file name, taken apart. The version is empty when the name has none. */
record Jar(Path file, String artifact, String version) {
  private static final Pattern NAME = Pattern.compile("(.+?)(?:-(\\d.*))?\\.jar");

  static Optional<Jar> of(Path file) {
    Matcher name = NAME.matcher(file.getFileName().toString());
    return name.matches()
        ? Optional.of(new Jar(file, name.group(1), Objects.requireNonNullElse(name.group(2), "")))
        : Optional.empty();
  }

  /** The jars in a folder and below it; none if it is absent. */
  static List<Jar> below(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .sorted()
          .flatMap(file -> of(file).stream())
          .toList();
    }
  }

  String name() {
    return file.getFileName().toString();
  }

  boolean isOlderThan(Jar other) {
    return !version.isEmpty() && Arrays.compare(numbers(), other.numbers()) < 0;
  }

  private long[] numbers() {
    return Pattern.compile("\\d{1,18}")
        .matcher(version)
        .results()
        .mapToLong(part -> Long.parseLong(part.group()))
        .toArray();
  }
}
