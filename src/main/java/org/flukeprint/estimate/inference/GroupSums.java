package org.flukeprint.estimate.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flukeprint.estimate.engine.Estimate;
import org.flukeprint.estimate.engine.Label;
import org.flukeprint.estimate.model.Fit;
import org.flukeprint.history.History;

/** Adds up the abundances of a model's groups, whose errors are linked by shared parameters. */
final class GroupSums {
  private GroupSums() {}

  static List<Estimate> of(Fit fit) {
    long groups = fit.data().rows().stream().map(History::group).distinct().count();
    if (groups < 2) {
      return List.of();
    }
    Map<String, List<Estimate>> byOccasion =
        fit.estimates().stream()
            .filter(estimate -> estimate.label().parameter().equals(Parameters.MARKED))
            .collect(
                Collectors.groupingBy(
                    estimate -> estimate.label().occasion(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byOccasion.values().stream()
        .filter(parts -> parts.size() == groups)
        .map(parts -> sum(fit, parts))
        .toList();
  }

  private static Estimate sum(Fit fit, List<Estimate> parts) {
    Label label =
        Label.of(Parameters.MARKED, Parameters.ALL_GROUPS, parts.get(0).label().occasion());
    double value = parts.stream().mapToDouble(Estimate::value).sum();
    List<Label> varying = parts.stream().filter(Estimate::estimated).map(Estimate::label).toList();
    Optional<Estimate> arbitrary =
        parts.stream().filter(part -> !Parameters.hasValue(part)).findFirst();
    if (arbitrary.isPresent() || varying.isEmpty()) {
      return Parameters.flagged(label, value, arbitrary.orElse(parts.get(0)).status());
    }
    double variance =
        varying.stream()
            .mapToDouble(
                first ->
                    varying.stream().mapToDouble(second -> fit.covariance(first, second)).sum())
            .sum();
    return Parameters.count(
        label, value, Math.sqrt(variance), parts.stream().mapToDouble(Estimate::floor).sum());
  }
}
