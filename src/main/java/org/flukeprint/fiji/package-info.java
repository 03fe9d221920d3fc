/** What Fiji sees: the commands and the windows. */
package org.flukeprint.fiji;
