/** Grading by eye, one aspect at a time, without sight of names or earlier grades. */
package org.flukeprint.workflow.blind;
