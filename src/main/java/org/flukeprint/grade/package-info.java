/** Measures picture quality, notches and distinctiveness. */
package org.flukeprint.grade;
