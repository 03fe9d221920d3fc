package org.flukeprint.estimate.engine;

/**
 * A coefficient of a formula, on the scale of the link: one of MARK's betas.
 *
 * @param name such as "Phi:(Intercept)" or "p:time3"
 * @param se NaN where the data do not determine it
 */
public record Coefficient(String name, double value, double se) {}
