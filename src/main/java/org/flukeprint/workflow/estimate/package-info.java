/**
 * Estimates a population from a study or a file of histories, and writes the tables and the report.
 */
package org.flukeprint.workflow.estimate;
