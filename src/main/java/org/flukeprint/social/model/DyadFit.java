package org.flukeprint.social.model;

import java.util.List;
import org.flukeprint.estimate.engine.Estimate;

/**
 * One fitted model of association.
 *
 * @param identifiable false when other values of some parameter fit as well
 * @param weight 0 for a model that did not converge or has too many parameters
 */
public record DyadFit(
    String name,
    double neg2LnL,
    int parameters,
    double aicc,
    double qaicc,
    double delta,
    double weight,
    boolean converged,
    boolean identifiable,
    List<Value> values) {
  /**
   * An estimate with the jackknife's standard error.
   *
   * @param dyadicSe the paper's kind, which treats dyads as independent
   */
  public record Value(Estimate estimate, double dyadicSe) {}

  /** The estimates of psi. */
  public List<Value> association() {
    return values.stream()
        .filter(value -> value.estimate().label().parameter().equals(DyadModel.ASSOCIATION))
        .toList();
  }
}
