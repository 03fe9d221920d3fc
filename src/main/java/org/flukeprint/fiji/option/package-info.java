/** The keys of a command, and strict reading of their values from a macro or a shell. */
package org.flukeprint.fiji.option;
