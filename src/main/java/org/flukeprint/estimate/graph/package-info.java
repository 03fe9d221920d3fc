/** Arithmetic that is recorded once, then evaluated with exact first and second derivatives. */
package org.flukeprint.estimate.graph;
