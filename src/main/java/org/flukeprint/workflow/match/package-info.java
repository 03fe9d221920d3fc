/** Proposes matches for a study, audits its catalogue, and measures the matcher on it. */
package org.flukeprint.workflow.match;
