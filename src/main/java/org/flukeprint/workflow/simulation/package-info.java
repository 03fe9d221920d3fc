/** Writes a simulated survey to a folder. */
package org.flukeprint.workflow.simulation;
