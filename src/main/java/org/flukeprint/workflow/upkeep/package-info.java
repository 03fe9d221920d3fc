/** Keeping a study whole: merging several, and finding photos that have moved. */
package org.flukeprint.workflow.upkeep;
