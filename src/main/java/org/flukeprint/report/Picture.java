package org.flukeprint.report;

import java.awt.image.BufferedImage;

/** A photo or a part of one, with the words to show under it. */
public record Picture(BufferedImage image, String caption) {}
