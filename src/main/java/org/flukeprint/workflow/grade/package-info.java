/** Grades a study's traced fins and writes the results. */
package org.flukeprint.workflow.grade;
