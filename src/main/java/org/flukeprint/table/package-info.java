/** Tables: read as people save them, written as plain UTF-8 CSV. */
package org.flukeprint.table;
