/** Capture histories in files: MARK's .inp, and tables with a ch column. */
package org.flukeprint.estimate.inp;
