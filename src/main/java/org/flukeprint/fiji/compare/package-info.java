/** Two fins side by side, aligned, for every window that asks whether they are one animal. */
package org.flukeprint.fiji.compare;
