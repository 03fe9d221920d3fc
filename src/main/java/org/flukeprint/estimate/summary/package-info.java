/** Counts and subsets of capture histories that need no model. */
package org.flukeprint.estimate.summary;
