/** Measures the matcher, and fits its weights. */
package org.flukeprint.host.bench.match;
