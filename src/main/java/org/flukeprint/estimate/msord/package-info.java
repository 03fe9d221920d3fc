/** The multi-state open robust design: animals also come and go within each primary. */
package org.flukeprint.estimate.msord;
