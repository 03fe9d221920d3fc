package org.flukeprint.simulate;

import java.util.Arrays;
import java.util.List;
import org.flukeprint.core.Feature;

/** The families of outline that can be rendered. */
public enum BodyType {
  /** The swept-back fin of a bottlenose dolphin. */
  FALCATE(Feature.FIN),
  /** The fin of a male killer whale. */
  TALL(Feature.FIN),
  /** The low, broad fin of a pilot whale. */
  HOOKED(Feature.FIN),
  /** The fin of a porpoise or a shark. */
  TRIANGULAR(Feature.FIN),
  HUMPBACK(Feature.FLUKE),
  SPERM_WHALE(Feature.FLUKE);

  private final Feature feature;

  BodyType(Feature feature) {
    this.feature = feature;
  }

  public Feature feature() {
    return feature;
  }

  public static List<BodyType> of(Feature feature) {
    return Arrays.stream(values()).filter(type -> type.feature == feature).toList();
  }
}
