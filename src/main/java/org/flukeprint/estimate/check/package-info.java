/** Tests of the assumptions behind the models: goodness of fit and closure. */
package org.flukeprint.estimate.check;
