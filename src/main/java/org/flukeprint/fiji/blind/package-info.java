/** The window for grading blind. */
package org.flukeprint.fiji.blind;
