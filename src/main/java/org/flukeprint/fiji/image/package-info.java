/** Works on the image that is open in ImageJ: its pixels, selection, overlay and calibration. */
package org.flukeprint.fiji.image;
