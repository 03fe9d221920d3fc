/** Runs the commands outside Fiji: from a shell, or in an embedded ImageJ. */
package org.flukeprint.host;
