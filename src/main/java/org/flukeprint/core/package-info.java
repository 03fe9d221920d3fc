/** The words, errors and small values that every stage shares. */
package org.flukeprint.core;
