/**
 * What the families of capture-recapture models share: their data, variables and survival chain.
 */
package org.flukeprint.estimate.capture;
