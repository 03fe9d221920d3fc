/** Ranks candidates for a fin and turns their scores into probabilities. */
package org.flukeprint.match;
