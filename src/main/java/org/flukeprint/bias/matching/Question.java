package org.flukeprint.bias.matching;

import java.util.Comparator;
import java.util.List;
import org.flukeprint.history.Link;

/**
 * Who one sighting is. At most one of its answers holds; if none does, it is an animal of its own.
 *
 * @param answers the likeliest first
 */
public record Question(long sighting, List<Link> answers) {
  public Question {
    answers =
        answers.stream().sorted(Comparator.comparingDouble(link -> -link.probability())).toList();
  }

  boolean proposed() {
    return answers.get(0).proposed();
  }
}
