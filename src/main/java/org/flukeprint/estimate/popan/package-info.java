/** The Jolly-Seber model in Schwarz and Arnason's form, with a super-population. */
package org.flukeprint.estimate.popan;
