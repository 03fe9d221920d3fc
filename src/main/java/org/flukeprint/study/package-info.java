/** The study: one SQLite file that holds all work. */
package org.flukeprint.study;
