/**
 * Closed populations: Otis's models and Pledger's mixtures, in full-likelihood and Huggins form.
 */
package org.flukeprint.estimate.closed;
