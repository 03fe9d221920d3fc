/** Surveys whose matches are known only through noisy scores. */
package org.flukeprint.simulate.matching;
