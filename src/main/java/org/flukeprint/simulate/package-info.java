/** Rendered fins, flukes and surveys whose truth is known. */
package org.flukeprint.simulate;
