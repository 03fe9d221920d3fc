/** The windows that show a fin beside its candidates. */
package org.flukeprint.fiji.review;
