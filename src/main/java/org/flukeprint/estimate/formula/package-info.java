/** Reads model formulas in the style of RMark, remembering where each part stood. */
package org.flukeprint.estimate.formula;
