/** A person's corrections to one photo: its fins, traces, grades, names and notes. */
package org.flukeprint.workflow.annotate;
