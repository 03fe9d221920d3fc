/** Brings photos, and what tables, file names and keywords say of them, into a study. */
package org.flukeprint.workflow.intake;
