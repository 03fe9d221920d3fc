package org.flukeprint.match;

/**
 * The evidence that some fin is the same animal as this one.
 *
 * @param evidence a log likelihood ratio
 * @param marked whether it rests on marks
 */
record Link(Fin fin, double evidence, boolean marked) {}
