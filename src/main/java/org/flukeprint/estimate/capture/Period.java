package org.flukeprint.estimate.capture;

import java.util.List;
import java.util.random.RandomGenerator;
import org.flukeprint.estimate.engine.Chance;
import org.flukeprint.estimate.graph.Real;

/** What happens to one kind of animal over a run of occasions: a closed study, or one primary. */
public interface Period {
  /** The chance of being seen at least once: p*. */
  Chance detection();

  /**
   * The factors of the probability of these codes, given that the animal was seen.
   *
   * @param lost the animal was not released after the last of these captures
   */
  List<Real> factors(String codes, boolean lost);

  /** Random codes with at least one capture. */
  String draw(RandomGenerator random);
}
