package org.flukeprint.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.flukeprint.core.Certainty;

/**
 * That a sighting is, or is not, the same animal as its subject.
 *
 * @param certainty empty for "different"
 * @param probability a finer figure than the certainty, such as the matcher's for an accepted match
 */
public record Claim(
    long sighting, Subject subject, Optional<Certainty> certainty, OptionalDouble probability) {
  public static Claim same(long sighting, Subject subject, Certainty certainty) {
    return new Claim(sighting, subject, Optional.of(certainty), OptionalDouble.empty());
  }

  public static Claim named(long sighting, String individual, Certainty certainty) {
    return same(sighting, new Subject.Named(individual), certainty);
  }

  public static Claim different(long sighting, Subject subject) {
    return new Claim(sighting, subject, Optional.empty(), OptionalDouble.empty());
  }

  public Claim withProbability(double value) {
    return new Claim(sighting, subject, certainty, OptionalDouble.of(value));
  }

  public boolean isSame() {
    return certainty.isPresent();
  }

  /** The name, when the subject is one. */
  public Optional<String> individual() {
    return subject instanceof Subject.Named named
        ? Optional.of(named.individual())
        : Optional.empty();
  }

  /** Equal for all claims about the same two things, whichever way round. */
  public Set<Subject> pair() {
    return Set.copyOf(List.of(new Subject.Other(sighting), subject));
  }
}
