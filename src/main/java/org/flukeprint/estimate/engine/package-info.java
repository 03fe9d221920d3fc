/** Maximum likelihood for any model: design matrices, the search, variances and flags. */
package org.flukeprint.estimate.engine;
