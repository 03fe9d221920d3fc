package org.flukeprint.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flukeprint.core.BadInputException;

/**
 * A text file as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or a
 * Windows code page.
 *
 * @param text with every line ending as a line feed
 * @param guessed whether the file marked no encoding and was taken for Windows-1252
 */
public record TextFile(String text, boolean guessed) {
  private static final int MOST_MEGABYTES = 100;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final char MARK = '\uFEFF';

  /** What other code pages look like in Windows-1252: symbols inside words, or only accents. */
  private static final Pattern GARBLED =
      Pattern.compile(
          String.join(
              "|",
              "[\\uFFFDƒˆ˜‚‡]",
              "\\p{L}[^\\p{L}\\p{ASCII}’‘´·–—…°\\u00A0\\u00AD]\\p{L}",
              "[\\p{L}&&\\P{ASCII}]{4}",
              "\\p{Ll}[\\p{Lu}&&\\P{ASCII}]",
              "[¢-©¬®-´¶-¹¼-¾&&[^°]][\\u00A1-\\u00FF]|[\\u00A1-\\u00FF][¢-©¬®-´¶-¹¼-¾&&[^°]]",
              "[ÂÃ][\\u00A0-\\u00BF]"));

  public static TextFile read(Path file) {
    return decode(file, bytesOf(file), Optional.empty(), "Save it as UTF-8.");
  }

  /** For short text that must not stop the work: UTF-8 if it is that, else Windows-1252. */
  public static String decodeLeniently(byte[] bytes) {
    return strictly(bytes, StandardCharsets.UTF_8).orElseGet(() -> new String(bytes, WINDOWS_1252));
  }

  /** A file that marks its encoding is read in that one, whatever is {@code given}. */
  static TextFile decode(Path file, byte[] bytes, Optional<Charset> given, String remedy) {
    Optional<Charset> known =
        wideEncoding(bytes)
            .or(
                () ->
                    startsWith(bytes, 0xef, 0xbb, 0xbf)
                        ? Optional.of(StandardCharsets.UTF_8)
                        : given);
    Optional<String> text = strictly(bytes, known.orElse(StandardCharsets.UTF_8));
    if (text.isEmpty() && known.isPresent()) {
      throw new BadInputException(
          file + " is not valid " + known.get().name() + " text. " + remedy);
    }
    String tidy = tidy(text.orElseGet(() -> new String(bytes, WINDOWS_1252)));
    if (tidy.indexOf('\0') >= 0) {
      throw new BadInputException(file + " is not a text file.");
    }
    if (text.isEmpty()) {
      refuseIfGarbled(file, tidy, remedy);
    }
    return new TextFile(tidy, text.isEmpty());
  }

  static byte[] bytesOf(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, where a file is needed.");
    }
    try {
      if (Files.size(file) > MOST_MEGABYTES * 1_000_000L) {
        throw new BadInputException(
            file + " is too large: the limit is " + MOST_MEGABYTES + " MB. Split it.");
      }
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new BadInputException("There is no file " + file + ".", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException("Cannot read " + file + ": no permission.", e);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }

  private static Optional<Charset> wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || isMostlyZero(bytes, 1)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xfe, 0xff) || isMostlyZero(bytes, 0)) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** In UTF-16, every other byte of digits and separators is zero. */
  private static boolean isMostlyZero(byte[] bytes, int half) {
    int pairs = Math.min(bytes.length / 2, 1000);
    return 3
            * IntStream.range(0, pairs)
                .filter(i -> bytes[2 * i + half] == 0 && bytes[2 * i + 1 - half] != 0)
                .count()
        > pairs;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Also drops the marks inside files that were joined, and the end-of-file sign of DOS. */
  private static String tidy(String text) {
    return text.replace(String.valueOf(MARK), "")
        .replace("\u001a", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static void refuseIfGarbled(Path file, String text, String remedy) {
    Matcher garbled = GARBLED.matcher(text);
    if (garbled.find()) {
      long line = 1 + text.chars().limit(garbled.start()).filter(letter -> letter == '\n').count();
      throw new BadInputException(
          file
              + ", line "
              + line
              + ": the encoding is not UTF-8, and Windows-1252 gives '"
              + garbled.group()
              + "'. "
              + remedy);
    }
  }
}
