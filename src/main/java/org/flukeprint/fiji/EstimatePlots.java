package org.flukeprint.fiji;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flukeprint.core.Certainty;
import org.flukeprint.core.Words;

/** Plots abundance and survival from a table of estimates, with the certainties side by side. */
final class EstimatePlots {
  private static final List<String> COLUMNS =
      List.of(
          "model",
          "certainty",
          "parameter",
          "group",
          "occasion",
          "estimate",
          "lower",
          "upper",
          "class");
  private static final Map<String, String> PARAMETERS =
      new TreeMap<>(
          Map.of("N", "Abundance of marked animals", "Phi", "Apparent survival", "S", "Survival"));
  private static final List<Color> COLOURS =
      Stream.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x000000)
          .map(Color::new)
          .toList();
  private static final double SPREAD = 0.4;

  private EstimatePlots() {}

  /**
   * One plot for each of those parameters, from each certainty's first model; none for other
   * tables.
   */
  static List<Plot> of(ResultFile table) {
    List<Plot> plots = new ArrayList<>();
    if (table.columns().containsAll(COLUMNS)) {
      Map<List<String>, String> models = new HashMap<>();
      List<Map<String, String>> best =
          table.rows().stream()
              .filter(
                  row ->
                      models
                          .computeIfAbsent(
                              List.of(row.get("certainty"), row.get("parameter")),
                              first -> row.get("model"))
                          .equals(row.get("model")))
              .toList();
      PARAMETERS.forEach(
          (parameter, title) -> {
            List<Map<String, String>> rows =
                best.stream()
                    .filter(
                        row ->
                            row.get("parameter").equals(parameter)
                                && Double.isFinite(ResultFile.number(row.get("estimate"))))
                    .toList();
            if (!rows.isEmpty()) {
              plots.add(plot(title, rows));
            }
          });
    }
    return plots;
  }

  private static Plot plot(String title, List<Map<String, String>> rows) {
    List<String> occasions = rows.stream().map(row -> row.get("occasion")).distinct().toList();
    Map<String, List<Map<String, String>>> series =
        rows.stream()
            .sorted(
                Comparator.comparing(
                    row ->
                        Words.find(Certainty.class, row.get("certainty"))
                            .orElse(Certainty.CERTAIN)))
            .collect(
                Collectors.groupingBy(
                    row ->
                        Stream.of("certainty", "group", "class", "model")
                            .map(row::get)
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(", ")),
                    LinkedHashMap::new,
                    Collectors.toList()));
    // ImageJ labels an axis with the words of a list in braces.
    String axis =
        occasions.stream()
            .map(name -> name.isEmpty() ? "all occasions" : name.replaceAll("[,{}]", " "))
            .collect(Collectors.joining(",", "{", "}"));
    Plot plot = new Plot(title, axis, title + ", with 95% interval");
    int index = 0;
    for (Map.Entry<String, List<Map<String, String>>> one : series.entrySet()) {
      double shift = SPREAD * ((index + 0.5) / series.size() - 0.5);
      plot.setColor(COLOURS.get(index % COLOURS.size()), COLOURS.get(index % COLOURS.size()));
      addSeries(plot, one.getValue(), row -> occasions.indexOf(row.get("occasion")) + shift);
      index++;
    }
    double top =
        rows.stream()
            .flatMap(row -> Stream.of(row.get("upper"), row.get("estimate")))
            .mapToDouble(ResultFile::number)
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    plot.setLimits(-0.5, occasions.size() - 0.5, 0, top * 1.5);
    plot.setColor(Color.BLACK);

    plot.addLegend(String.join("\n", series.keySet()), "top-right");
    return plot;
  }

  private static void addSeries(
      Plot plot, List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> place) {
    plot.add(
        "circle",
        rows.stream().mapToDouble(place).toArray(),
        rows.stream().mapToDouble(row -> ResultFile.number(row.get("estimate"))).toArray());

    for (Map<String, String> row : rows) {
      double lower = ResultFile.number(row.get("lower"));
      double upper = ResultFile.number(row.get("upper"));
      if (Double.isFinite(lower + upper)) {
        plot.drawLine(place.applyAsDouble(row), lower, place.applyAsDouble(row), upper);
      }
    }
  }
}
