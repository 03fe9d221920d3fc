package org.flukeprint.photo;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;

/** Which files are photos, by their names, and how each is decoded, by its content. */
public final class PhotoFormats {
  private static final Set<String> RAW =
      Set.of(
          "3fr", "arw", "cr2", "cr3", "crw", "dng", "erf", "iiq", "kdc", "mrw", "nef", "nrw", "orf",
          "pef", "raf", "raw", "rw2", "rwl", "sr2", "srf", "srw", "x3f");
  private static final Set<String> DEVELOPED =
      Set.of("jpg", "jpeg", "jpe", "jfif", "png", "tif", "tiff", "bmp", "gif");
  private static final Set<String> UNSUPPORTED =
      Set.of("heic", "heif", "hif", "avif", "webp", "jxl", "jp2", "psd");

  private PhotoFormats() {}

  /** True also of formats that cannot be read, since their owner must hear of them. */
  public static boolean isPhoto(String name) {
    return isRaw(name)
        || DEVELOPED.contains(extension(name))
        || UNSUPPORTED.contains(extension(name));
  }

  public static boolean isDeveloped(String name) {
    return DEVELOPED.contains(extension(name));
  }

  public static boolean isRaw(String name) {
    return RAW.contains(extension(name));
  }

  /** The name without a photo's extension; any other name is returned whole. */
  public static String stem(String name) {
    return isPhoto(name) ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  static Encoded open(String name, byte[] file) throws UnreadablePhotoException {
    String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
    if (JpegLayout.startsAt(file, 0)) {
      return Jpeg.of(file);
    }
    if (isRaw(name)) {
      return RawPreview.in(file);
    }
    if (start.endsWith("PNG")) {
      return new Bitmap(file, "png");
    }
    if (start.equals("II*\0") || start.equals("MM\0*")) {
      return new Bitmap(file, "tiff");
    }
    if (start.equals("GIF8")) {
      return new Bitmap(file, "gif");
    }
    if (start.startsWith("BM")) {
      return new Bitmap(file, "bmp");
    }
    throw new UnreadablePhotoException(
        UNSUPPORTED.contains(extension(name))
            ? "a " + extension(name) + " file cannot be read: export it as JPEG or TIFF"
            : "damaged: the content is not JPEG, PNG or TIFF");
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
