/**
 * From histories to conclusions: which models to fit, how to rank them, and how far to trust them.
 */
package org.flukeprint.estimate.inference;
