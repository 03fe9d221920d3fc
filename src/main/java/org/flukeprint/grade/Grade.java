package org.flukeprint.grade;

import java.util.Optional;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;

/** The words given to one fin. Any of them may be missing. */
public record Grade(
    Optional<Quality> quality, Optional<Extent> extent, Optional<Distinctiveness> distinctiveness) {
  public static final Grade UNGRADED =
      new Grade(Optional.empty(), Optional.empty(), Optional.empty());

  public static Grade of(Quality quality, Extent extent, Distinctiveness distinctiveness) {
    return new Grade(Optional.of(quality), Optional.of(extent), Optional.of(distinctiveness));
  }

  /** These words, with the gaps filled from another grade. */
  public Grade over(Grade other) {
    return new Grade(
        quality.or(other::quality),
        extent.or(other::extent),
        distinctiveness.or(other::distinctiveness));
  }
}
