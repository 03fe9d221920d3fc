package org.flukeprint.fiji.image;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flukeprint.photo.Photo;

/** The current plane of an image as a photo. Brightness and contrast settings play no part. */
final class ImagePixels {
  private static final int WHITE = 255;
  private static final int COLOURS = 3;

  private ImagePixels() {}

  static Photo of(ImagePlus image) {
    if (image.getType() == ImagePlus.COLOR_RGB || image.getType() == ImagePlus.COLOR_256) {
      return Photo.of(
          image.getWidth(),
          image.getHeight(),
          (int[]) image.getProcessor().convertToRGB().getPixels());
    }
    // ImageJ opens a 48-bit colour TIFF as three channels.
    List<ImageProcessor> channels =
        image.isComposite() && image.getNChannels() == COLOURS
            ? IntStream.rangeClosed(1, COLOURS)
                .mapToObj(
                    channel ->
                        image
                            .getStack()
                            .getProcessor(image.getStackIndex(channel, image.getZ(), image.getT())))
                .toList()
            : List.of(image.getProcessor());
    DoubleUnaryOperator levels = levels(channels, image.getBitDepth());
    int inversion = image.isInvertedLut() ? WHITE : 0;
    int[] rgb = new int[image.getWidth() * image.getHeight()];
    for (int colour = 0; colour < COLOURS; colour++) {
      ImageProcessor channel = channels.get(colour % channels.size());
      for (int i = 0; i < rgb.length; i++) {
        rgb[i] =
            (rgb[i] << Byte.SIZE)
                | ((int) Math.round(levels.applyAsDouble(channel.getf(i))) ^ inversion);
      }
    }
    return Photo.of(image.getWidth(), image.getHeight(), rgb);
  }

  /**
   * White is the top of the smallest usual range that holds the data, so that a dark photo stays
   * dark.
   */
  private static DoubleUnaryOperator levels(List<ImageProcessor> channels, int bitDepth) {
    DoubleSummaryStatistics range =
        channels.stream()
            .flatMapToDouble(
                channel -> IntStream.range(0, channel.getPixelCount()).mapToDouble(channel::getf))
            .filter(Double::isFinite)
            .summaryStatistics();
    double black = Math.min(0, range.getMin());
    double white =
        DoubleStream.of(bitDepth == Float.SIZE ? 1 : WHITE, WHITE, 1023, 4095, 16383, 65535)
            .filter(top -> top >= range.getMax() - black)
            .findFirst()
            .orElse(range.getMax() - black);
    return value -> Double.isFinite(value) ? WHITE * (value - black) / white : 0;
  }
}
