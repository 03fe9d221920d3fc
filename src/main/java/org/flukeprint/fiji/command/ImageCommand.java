package org.flukeprint.fiji.command;

import ij.ImagePlus;
import ij.WindowManager;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Words;
import org.flukeprint.fiji.image.OpenImage;
import org.scijava.plugin.Parameter;

/**
 * A command on the open image. A selected area limits the search, and a rough line is snapped to
 * the edge.
 */
public abstract class ImageCommand extends FlukeprintCommand {
  // Not required, since Fiji skips a command without a word when a required image is missing.
  @Parameter(
      label = "Image",
      description = "The photo; by default the active image.",
      required = false,
      persist = false)
  private ImagePlus image;

  @Parameter(
      label = "Feature",
      description = "What the photo shows: a dorsal fin or flukes.",
      choices = {"fin", "fluke"})
  private String feature = "fin";

  protected final OpenImage openImage() {
    if (image == null) {
      image = WindowManager.getCurrentImage();
    }
    if (image == null || image.getWidth() == 0) {
      throw new BadInputException("No image is open. Open a photo first, with File > Open.");
    }
    return OpenImage.of(image);
  }

  protected final Feature feature() {
    return Words.parse(Feature.class, feature, "feature");
  }

  protected final String nothingFound() {
    return "No "
        + feature
        + " was found in "
        + image.getTitle()
        + ". Draw a rectangle around it, or a segmented line along its trailing edge, and try"
        + " again.";
  }
}
