/** The work of each command: read the study, compute, store, and write the files. */
package org.flukeprint.workflow;
