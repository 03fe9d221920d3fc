/** Builds a study's capture histories, and accounts for every sighting that is left out. */
package org.flukeprint.workflow.history;
