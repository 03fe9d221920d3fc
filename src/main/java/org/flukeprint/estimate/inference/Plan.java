package org.flukeprint.estimate.inference;

import java.util.List;
import org.flukeprint.estimate.check.Diagnostics;
import org.flukeprint.estimate.model.ModelSpec;
import org.flukeprint.history.Histories;

/**
 * What is to be fitted, and why. The same plan serves every certainty, so that they compare.
 *
 * @param sets the models of each family, the most telling family first
 * @param named whether the user named the models, so that one that cannot be fitted is an error
 * @param automatic whether the family, too, was left to us
 * @param reasons sentences for the reader
 */
public record Plan(
    List<List<ModelSpec>> sets,
    List<ClosedForm> closedForms,
    boolean named,
    boolean automatic,
    List<String> reasons) {
  public static Plan of(Request request, Histories histories, Diagnostics diagnostics) {
    return new Planner(request, histories, diagnostics).plan();
  }
}
