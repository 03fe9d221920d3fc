/** The pixels and metadata of a photo. */
package org.flukeprint.photo;
