/** The window for correcting a photo's traces, grades and names. */
package org.flukeprint.fiji.annotate;
