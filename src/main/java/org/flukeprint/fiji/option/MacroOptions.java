package org.flukeprint.fiji.option;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flukeprint.core.BadInputException;

/** Splits an ImageJ option string. Fiji's own search for keys passes over every mistake. */
public final class MacroOptions {
  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text;
  }

  /** The values by key. A key without a value has none, as a ticked box does in ImageJ. */
  public static Map<String, Optional<String>> parse(String text) {
    return new MacroOptions(text).all();
  }

  private Map<String, Optional<String>> all() {
    Map<String, Optional<String>> options = new LinkedHashMap<>();
    while (skipSpaces()) {
      String key = until("=");
      Optional<String> value = accept('=') ? Optional.of(value(key)) : Optional.empty();
      if (options.put(key, value) != null) {
        throw new BadInputException(key + " is given twice.");
      }
    }
    return options;
  }

  private String value(String key) {
    if (accept('[')) {
      return closedBy(key, '[', ']');
    }
    if (accept('\'')) {
      return closedBy(key, '\'', '\'');
    }
    String value = until("");
    if (value.startsWith("&")) {
      throw new BadInputException(
          key
              + ": Fiji does not fill in "
              + value
              + " here. Join the variable to the text with +.");
    }
    return value;
  }

  private String closedBy(String key, char open, char close) {
    int start = position;
    int depth = 1;
    while (position < text.length()) {
      char letter = text.charAt(position++);
      if (letter == close) {
        depth--;
      } else if (letter == open) {
        depth++;
      }
      if (depth == 0) {
        if (position < text.length() && !Character.isWhitespace(text.charAt(position))) {
          throw new BadInputException(key + ": a space must follow the closing " + close + ".");
        }
        return text.substring(start, position - 1);
      }
    }
    throw new BadInputException(key + ": the closing " + close + " is missing.");
  }

  private String until(String stops) {
    int start = position;
    while (position < text.length()
        && !Character.isWhitespace(text.charAt(position))
        && stops.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  private boolean accept(char letter) {
    boolean found = position < text.length() && text.charAt(position) == letter;
    if (found) {
      position++;
    }
    return found;
  }

  private boolean skipSpaces() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length();
  }
}
