/** From sightings and judgements to catalogues, occasions and capture histories. */
package org.flukeprint.history;
