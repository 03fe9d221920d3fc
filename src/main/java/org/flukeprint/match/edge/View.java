package org.flukeprint.match.edge;

import org.flukeprint.core.Feature;

/**
 * An outline under one guess at its size, direction and origin.
 *
 * @param origin the index of the point from which positions along the edge are counted
 */
record View(Feature feature, Curve curve, float origin, Affine toPhoto) {
  View mapped(Affine map) {
    return new View(feature, curve.mapped(map), origin, map.inverse().then(toPhoto));
  }

  View scaled(double factor) {
    return mapped(Affine.scaling(factor, factor));
  }

  View from(float newOrigin) {
    return new View(feature, curve, newOrigin, toPhoto);
  }

  /** Flukes from their other face, or a fin whose two edges were mistaken for each other. */
  View reversed() {
    return new View(feature, curve.reversed(), curve.size() - 1 - origin, toPhoto)
        .mapped(Affine.scaling(-1, 1));
  }

  /** The length of one pixel of the photo. */
  double pixel() {
    return 1 / toPhoto.scale();
  }
}
