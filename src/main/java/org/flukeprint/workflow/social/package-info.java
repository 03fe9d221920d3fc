/** The {@code associate} command: from a study's sightings to its tables, networks and report. */
package org.flukeprint.workflow.social;
