/** Writes a study's contents as other programs' files. */
package org.flukeprint.exchange.export;
