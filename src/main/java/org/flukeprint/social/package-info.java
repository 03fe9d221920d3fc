/**
 * Who was seen with whom: association indices, their permutation test, lagged rates and clusters.
 */
package org.flukeprint.social;
