package org.flukeprint.estimate.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flukeprint.core.Progress;
import org.flukeprint.history.Design;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/** Small surveys with a known truth, and their analysis. */
final class Surveys {
  private Surveys() {}

  /** 100 new animals on each of six occasions, with survival 0.8 and recapture 0.6. */
  static Histories open(double transients, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<History> rows = new ArrayList<>();
    for (int animal = 0; animal < 600; animal++) {
      StringBuilder codes = new StringBuilder("0".repeat(animal / 100) + "1");
      boolean present = random.nextDouble() >= transients;
      while (codes.length() < 6) {
        present &= random.nextDouble() < 0.8;
        codes.append(present && random.nextDouble() < 0.6 ? '1' : '0');
      }
      rows.add(History.of(codes.toString(), 1));
    }
    return Histories.of(Design.even(6), rows);
  }

  /** 200 animals in two equal groups, each seen with chance 0.3 on each occasion. */
  static Histories closed(Design design, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<History> rows =
        IntStream.range(0, 200)
            .mapToObj(
                animal ->
                    new History(
                        "",
                        random
                            .doubles(design.size())
                            .mapToObj(draw -> draw < 0.3 ? "1" : "0")
                            .collect(Collectors.joining()),
                        animal % 2,
                        1,
                        false,
                        List.of()))
            .filter(row -> row.first() >= 0)
            .toList();
    return new Histories(design, List.of("F", "M"), List.of(), rows);
  }

  static Analysis analyse(Histories histories, String model, String formulas, String chat) {
    return Analysis.of(
        histories,
        Request.of(model, formulas),
        ChatOption.parse(chat, 60, 1),
        Scaling.NONE,
        Progress.SILENT);
  }
}
