/** The catalogue window. */
package org.flukeprint.fiji.browse;
