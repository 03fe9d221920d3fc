/** Charts and the self-contained HTML report. */
package org.flukeprint.report;
