/** A person's review of the matcher's proposals. */
package org.flukeprint.workflow.review;
