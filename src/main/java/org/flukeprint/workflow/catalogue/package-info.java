/**
 * The catalogue as people keep it: looking animals up, renaming, merging, splitting and printing.
 */
package org.flukeprint.workflow.catalogue;
