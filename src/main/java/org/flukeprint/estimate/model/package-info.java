/** The way in to the models: choose a family, give formulas, and fit them to histories. */
package org.flukeprint.estimate.model;
