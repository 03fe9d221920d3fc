package org.flukeprint.workflow.social;

import java.util.Optional;
import java.util.OptionalDouble;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Words;
import org.flukeprint.history.Columns;
import org.flukeprint.social.Rule;
import org.flukeprint.workflow.history.Selection;

/**
 * What the user asked of {@code associate}.
 *
 * @param basis empty to use the window if there is one, and else encounters
 * @param window in minutes
 * @param columns the groups and covariates of the animals
 */
public record AssociationOptions(
    Selection selection,
    Rule.Span period,
    Optional<Rule.Basis> basis,
    OptionalDouble window,
    Columns columns,
    String formulas,
    int permutations,
    int bootstraps,
    long seed) {
  Rule rule() {
    Rule.Basis chosen = basis.orElse(window.isPresent() ? Rule.Basis.WINDOW : Rule.Basis.ENCOUNTER);
    if (window.isPresent() != (chosen == Rule.Basis.WINDOW)) {
      throw new BadInputException(
          window.isPresent()
              ? "window: it has no meaning with association=" + Words.of(chosen) + "."
              : "window: give the minutes within which two animals count as together.");
    }
    return new Rule(period, chosen, window.orElse(0));
  }
}
