package org.flukeprint.estimate.inp;

import java.util.regex.Pattern;
import org.flukeprint.core.BadInputException;

/** Reads the numbers of a file strictly: Java alone would accept "1d", "NaN" and hexadecimals. */
final class InpNumbers {
  static final int MOST_ANIMALS = 10_000_000;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.000");
  private static final int LONGEST_QUOTE = 40;

  private InpNumbers() {}

  static double decimal(String text, String place) {
    String plain = text.replace('−', '-');
    if (!DECIMAL.matcher(plain).matches() || Double.isInfinite(Double.parseDouble(plain))) {
      String hint = text.contains(",") ? " Use a decimal point and no commas." : "";
      throw new BadInputException(place + ": " + quote(text) + " is not a number." + hint);
    }
    return Double.parseDouble(plain);
  }

  /** A count of animals; negative when they were not released. */
  static int frequency(String text, String place) {
    double value = decimal(text, place);
    if (value != Math.rint(value) || THOUSANDS.matcher(text).matches()) {
      throw new BadInputException(
          place + ": the frequency " + quote(text) + " is not a plain whole number.");
    }
    if (Math.abs(value) > MOST_ANIMALS) {
      throw new BadInputException(
          place
              + ": the frequency "
              + quote(text)
              + " is above the limit of "
              + MOST_ANIMALS
              + ".");
    }
    return (int) value;
  }

  static String quote(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }
}
