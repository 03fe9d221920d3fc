package org.flukeprint.table;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;

/** Evens out the differences between texts that look the same. */
public final class Texts {
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "NULL");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");
  private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");

  private Texts() {}

  /** Without outer spaces and invisible signs, with plain spaces, and with accents composed. */
  public static String tidy(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        String visible = ODD_SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
      }
    }
    return text.strip();
  }

  /** Blank, or what R, Excel or a database writes for no value. Case counts, as Nan is a name. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text);
  }
}
