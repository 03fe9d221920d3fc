/** Compares two outlines: aligns them and measures what they share. */
package org.flukeprint.match.edge;
