package org.flukeprint.estimate.inference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flukeprint.estimate.abundance.Abundance;
import org.flukeprint.estimate.abundance.MarkedShare;
import org.flukeprint.estimate.engine.Estimate;
import org.flukeprint.estimate.engine.Label;

/**
 * The marked shares that turn marked abundance into total abundance.
 *
 * @param overall empty when no total can be given
 * @param byOccasion used in its place for the occasions, primaries or pairs named here
 */
public record Scaling(Optional<MarkedShare> overall, Map<String, MarkedShare> byOccasion) {
  public static final Scaling NONE = new Scaling(Optional.empty(), Map.of());

  /** The estimates, followed by the total for each abundance among them. */
  List<Estimate> withTotals(List<Estimate> estimates) {
    if (overall.isEmpty()) {
      return estimates;
    }
    return Stream.concat(
            estimates.stream(),
            estimates.stream()
                .filter(estimate -> estimate.label().parameter().equals(Parameters.MARKED))
                .map(this::total))
        .toList();
  }

  private Estimate total(Estimate marked) {
    Label label = Label.of(Parameters.TOTAL, marked.label().group(), marked.label().occasion());
    MarkedShare share = byOccasion.getOrDefault(label.occasion(), overall.orElseThrow());
    if (!marked.estimated()) {
      return Parameters.flagged(label, marked.value() / share.share(), marked.status());
    }
    Abundance total = share.total(Abundance.logNormal(marked.value(), marked.se()));
    return Parameters.count(label, total.estimate(), total.se(), 0);
  }
}
