package org.flukeprint.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a command has to tell and show.
 *
 * @param messages a few plain sentences
 * @param tables the CSV files worth showing in Fiji
 */
public record Outcome(List<String> messages, List<Path> tables, Optional<Path> report) {
  public Outcome {
    messages = List.copyOf(messages);
    tables = List.copyOf(tables);
  }

  public static Outcome of(String... messages) {
    return of(List.of(messages));
  }

  public static Outcome of(List<String> messages) {
    return new Outcome(messages, List.of(), Optional.empty());
  }

  /** This outcome followed by a later one. */
  public Outcome then(Outcome later) {
    return new Outcome(
        Stream.concat(messages.stream(), later.messages.stream()).toList(),
        Stream.concat(tables.stream(), later.tables.stream()).toList(),
        later.report.or(this::report));
  }
}
