/** The Arnason-Schwarz model: survival, recapture and movement between states. */
package org.flukeprint.estimate.multistate;
