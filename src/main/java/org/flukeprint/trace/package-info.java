/** Finds fins in a photo and follows their edges. */
package org.flukeprint.trace;
