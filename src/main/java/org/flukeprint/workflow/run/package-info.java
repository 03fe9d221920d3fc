/** Every stage in one go, from photos to the report. */
package org.flukeprint.workflow.run;
