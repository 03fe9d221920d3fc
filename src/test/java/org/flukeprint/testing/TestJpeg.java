package org.flukeprint.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.photo.Photo;

/** Builds a small JPEG with the metadata that cameras and cataloguing programs write. */
public final class TestJpeg {
  private static final int TEXT = 2;
  private static final int SHORT = 3;
  private static final int FRACTION = 5;

  private record Tag(int id, int type, int count, byte[] value) {}

  private final byte[] picture;
  private final List<Tag> main = new ArrayList<>();
  private final List<Tag> exposure = new ArrayList<>();
  private final List<Tag> gps = new ArrayList<>();
  private final ByteArrayOutputStream segments = new ByteArrayOutputStream();

  public TestJpeg(byte[] picture) {
    this.picture = picture.clone();
  }

  /** Noise of 48 x 32 pixels, different for each seed. */
  public static TestJpeg of(int seed) {
    return new TestJpeg(encode(noise(seed, 48, 32), "jpeg"));
  }

  public static BufferedImage noise(int seed, int width, int height) {
    return Photo.of(width, height, new Random(seed).ints((long) width * height).toArray())
        .toImage();
  }

  public static byte[] encode(BufferedImage image, String format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      assertTrue(ImageIO.write(image, format, stream));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public TestJpeg orientation(int orientation) {
    main.add(new Tag(0x112, SHORT, 1, new byte[] {0, (byte) orientation}));
    return this;
  }

  public TestJpeg artist(String name) {
    main.add(text(0x13b, name));
    return this;
  }

  /** As EXIF spells it: 2021:03:04 10:00:00. */
  public TestJpeg taken(String moment) {
    exposure.add(text(0x9003, moment));
    return this;
  }

  /** Whole degrees and a half, south and west. */
  public TestJpeg southWest(int latitude, int longitude) {
    gps.addAll(List.of(text(1, "S"), degrees(2, latitude), text(3, "W"), degrees(4, longitude)));
    return this;
  }

  public TestJpeg xmpKeywords(String... keywords) {
    return segment(0xe1, utf8("http://ns.adobe.com/xap/1.0/\0" + xmp(keywords)));
  }

  public static String xmp(String... keywords) {
    return "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF"
        + " xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description"
        + " rdf:about=''"
        + " xmlns:lr='http://ns.adobe.com/lightroom/1.0/'><lr:hierarchicalSubject><rdf:Bag>"
        + Arrays.stream(keywords)
            .map(keyword -> "<rdf:li>" + keyword + "</rdf:li>")
            .collect(Collectors.joining())
        + "</rdf:Bag></lr:hierarchicalSubject></rdf:Description></rdf:RDF></x:xmpmeta>";
  }

  /** One IPTC field, such as 25 for a keyword or 120 for the caption. */
  public TestJpeg iptc(int field, String text) {
    byte[] value = utf8(text);
    ByteBuffer block =
        ByteBuffer.allocate(32 + value.length)
            .put(utf8("Photoshop 3.0\0" + "8BIM"))
            .putInt(0x04040000)
            .putInt(5 + value.length);
    return segment(
        0xed,
        block
            .put(new byte[] {0x1c, 2, (byte) field})
            .putShort((short) value.length)
            .put(value)
            .array());
  }

  public TestJpeg segment(int marker, byte[] content) {
    segments.writeBytes(framed(marker, content));
    return this;
  }

  public byte[] bytes() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.write(picture, 0, 2);
    file.writeBytes(framed(0xe1, exif()));
    file.writeBytes(segments.toByteArray());
    file.write(picture, 2, picture.length - 2);
    return file.toByteArray();
  }

  public Path write(Path file) {
    return OutputFiles.write(file, stream -> stream.write(bytes()));
  }

  /** Each of the three directories has 200 bytes for its tags and their values. */
  private byte[] exif() {
    ByteBuffer tiff = ByteBuffer.allocate(608).put(utf8("MM\0*")).putInt(8);
    List<Tag> first = new ArrayList<>(main);
    first.add(new Tag(0x8769, 4, 1, ByteBuffer.allocate(4).putInt(208).array()));
    first.add(new Tag(0x8825, 4, 1, ByteBuffer.allocate(4).putInt(408).array()));
    directory(tiff, 8, first);
    directory(tiff, 208, exposure);
    directory(tiff, 408, gps);
    return ByteBuffer.allocate(614).put(utf8("Exif\0\0")).put(tiff.array()).array();
  }

  private static void directory(ByteBuffer tiff, int start, List<Tag> tags) {
    tiff.position(start).putShort((short) tags.size());
    int free = start + 6 + 12 * tags.size();
    for (Tag tag : tags) {
      tiff.putShort((short) tag.id).putShort((short) tag.type).putInt(tag.count);
      if (tag.value.length <= 4) {
        tiff.put(Arrays.copyOf(tag.value, 4));
      } else {
        tiff.putInt(free).put(free, tag.value);
        free += tag.value.length;
      }
    }
  }

  private static Tag text(int id, String text) {
    return new Tag(id, TEXT, utf8(text).length + 1, utf8(text + "\0"));
  }

  private static Tag degrees(int id, int degrees) {
    return new Tag(
        id,
        FRACTION,
        3,
        ByteBuffer.allocate(24)
            .putInt(degrees)
            .putInt(1)
            .putInt(30)
            .putInt(1)
            .putInt(0)
            .putInt(1)
            .array());
  }

  private static byte[] framed(int marker, byte[] content) {
    return ByteBuffer.allocate(4 + content.length)
        .put((byte) 0xff)
        .put((byte) marker)
        .putShort((short) (2 + content.length))
        .put(content)
        .array();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
