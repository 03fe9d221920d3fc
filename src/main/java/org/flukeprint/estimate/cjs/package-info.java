/** The Cormack-Jolly-Seber model of survival and recapture. */
package org.flukeprint.estimate.cjs;
