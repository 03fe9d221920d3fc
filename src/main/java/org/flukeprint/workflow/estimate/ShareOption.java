package org.flukeprint.workflow.estimate;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Words;
import org.flukeprint.estimate.abundance.MarkedShare;

/**
 * Where the marked share comes from.
 *
 * @param given present when the user stated the share
 */
public record ShareOption(Scope scope, Optional<MarkedShare> given, MarkedShare.Variance variance) {
  private static final Pattern STATED =
      Pattern.compile("(0?\\.\\d*[1-9]\\d*|1(?:\\.0*)?)(?:\\s*,\\s*(0?\\.\\d+|0))?");

  /** Which photos a share is taken from. */
  public enum Scope {
    OVERALL,
    OCCASION,
    NONE
  }

  /** From the keys of the same names. */
  public static ShareOption parse(String marked, String variance) {
    MarkedShare.Variance kind = Words.parse(MarkedShare.Variance.class, variance, "variance");
    Matcher stated = STATED.matcher(marked.strip());
    if (stated.matches()) {
      double se = stated.group(2) == null ? 0 : Double.parseDouble(stated.group(2));
      return new ShareOption(
          Scope.OVERALL,
          Optional.of(new MarkedShare(Double.parseDouble(stated.group(1)), se)),
          kind);
    }
    Scope scope =
        marked.isBlank()
            ? Scope.OVERALL
            : Words.find(Scope.class, marked)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "marked: '"
                                + marked
                                + "' is not overall, occasion, none, or a share above 0 and up to 1"
                                + " with its standard error, such as 0.64,0.05."));
    return new ShareOption(scope, Optional.empty(), kind);
  }
}
