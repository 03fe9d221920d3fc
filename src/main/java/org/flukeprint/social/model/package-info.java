/**
 * The likelihood of Klaich et al. (2011): association, allowing for animals that were not
 * photographed.
 */
package org.flukeprint.social.model;
