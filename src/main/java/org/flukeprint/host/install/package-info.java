/** Puts Flukeprint into a Fiji. */
package org.flukeprint.host.install;
