package org.flukeprint.photo;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.util.Arrays;

/** Makes photos of AWT images. */
final class Images {
  private Images() {}

  /** For a whole image that nobody else holds: its bytes are used as they are, if they can be. */
  static Photo adopt(BufferedImage image) {
    boolean grey = image.getType() == BufferedImage.TYPE_BYTE_GRAY;
    if (grey || image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
      return new Photo(
          bytesOf(image.getRaster()),
          grey ? Samples.GREY : Samples.BGR,
          image.getWidth(),
          image.getHeight());
    }
    return copy(image);
  }

  static Photo copy(BufferedImage image) {
    int width = image.getWidth();
    byte[] bytes = new byte[3 * width * image.getHeight()];
    int[] row = new int[width];
    boolean plain = hasPlainSamples(image);
    for (int y = 0; y < image.getHeight(); y++) {
      if (plain) {
        readSamples(image, y, row);
      } else {
        image.getRGB(0, y, width, 1, row, 0, width);
      }
      for (int x = 0; x < width; x++) {
        put(overWhite(row[x]), bytes, 3 * (y * width + x));
      }
    }
    return new Photo(bytes, Samples.RGB, width, image.getHeight());
  }

  static byte[] bytesOf(Raster raster) {
    return ((DataBufferByte) raster.getDataBuffer()).getData();
  }

  static void put(int rgb, byte[] bytes, int at) {
    bytes[at] = (byte) (rgb >> 16);
    bytes[at + 1] = (byte) (rgb >> 8);
    bytes[at + 2] = (byte) rgb;
  }

  /** AWT takes grey levels for linear light and would brighten them; it is also slow on these. */
  private static boolean hasPlainSamples(BufferedImage image) {
    int space = image.getColorModel().getColorSpace().getType();
    int type = image.getRaster().getTransferType();
    return image.getColorModel() instanceof ComponentColorModel
        && !image.isAlphaPremultiplied()
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
        && (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT);
  }

  private static void readSamples(BufferedImage image, int y, int[] argb) {
    int bands = image.getRaster().getNumBands();
    boolean grey = image.getColorModel().getNumColorComponents() == 1;
    boolean alpha = image.getColorModel().hasAlpha();
    int brightest = (1 << image.getColorModel().getComponentSize(0)) - 1;
    int[] levels = image.getRaster().getPixels(0, y, argb.length, 1, (int[]) null);
    if (brightest != 255) {
      Arrays.setAll(levels, i -> (levels[i] * 255 + brightest / 2) / brightest);
    }
    for (int x = 0; x < argb.length; x++) {
      int at = x * bands;
      int rgb =
          grey ? levels[at] * 0x010101 : levels[at] << 16 | levels[at + 1] << 8 | levels[at + 2];
      argb[x] = (alpha ? levels[at + bands - 1] : 255) << 24 | rgb;
    }
  }

  private static int overWhite(int argb) {
    int alpha = argb >>> 24;
    if (alpha == 255) {
      return argb;
    }
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |= (255 - (255 - (argb >> shift & 0xff)) * alpha / 255) << shift;
    }
    return rgb;
  }
}
