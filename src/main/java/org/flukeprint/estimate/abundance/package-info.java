/** Abundance in closed form, and its scaling from marked animals to all. */
package org.flukeprint.estimate.abundance;
