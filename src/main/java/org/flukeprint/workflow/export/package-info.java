/** Gives a study's contents back in other programs' formats. */
package org.flukeprint.workflow.export;
