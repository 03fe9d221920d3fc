/**
 * Pollock's robust design: survival and temporary emigration between primaries of several
 * occasions.
 */
package org.flukeprint.estimate.robust;
