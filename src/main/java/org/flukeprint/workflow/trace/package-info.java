/** Traces a study's photos in batches, and writes the traces out. */
package org.flukeprint.workflow.trace;
