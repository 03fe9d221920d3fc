package org.flukeprint.workflow.estimate;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.flukeprint.estimate.inference.Analysis;

/**
 * The analyses that stand side by side, by the word of their certainty. A file of histories has
 * one, under a blank word.
 *
 * @param failures a sentence for each certainty that could not be analysed
 */
record Analyses(Map<String, Analysis> byCertainty, String headline, List<String> failures) {
  static Analyses of(Analysis only) {
    return new Analyses(Map.of("", only), "", List.of());
  }

  Analysis chosen() {
    return byCertainty.get(headline);
  }

  /** The chosen certainty comes first, for scripts that take the first row they find. */
  void forEach(BiConsumer<String, Analysis> action) {
    action.accept(headline, chosen());
    byCertainty.forEach(
        (certainty, analysis) -> {
          if (!certainty.equals(headline)) {
            action.accept(certainty, analysis);
          }
        });
  }
}
