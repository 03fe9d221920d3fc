package org.flukeprint.estimate.msord;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.flukeprint.estimate.capture.Draws;
import org.flukeprint.estimate.capture.Period;
import org.flukeprint.estimate.engine.Chance;
import org.flukeprint.estimate.graph.Real;
import org.flukeprint.history.History;

/** One primary in which an animal arrives once, stays for a while, and leaves. */
final class OpenPeriod implements Period {
  private final int length;
  private final String blank;
  private final Chance[] captures;

  /**
   * The chance of being there from exactly one occasion to exactly another, by arrival and
   * departure.
   */
  private final Real[][] stays;

  /** The chance of arriving on one occasion and still being there on another. */
  private final Real[][] presences;

  private final List<int[]> visits = new ArrayList<>();

  /** For each visit (arrival, first capture), its chance. */
  private final Real[] visitChances;

  private final Chance detection;
  private final Map<String, Real> known = new HashMap<>();

  /** Persistence is by occasion of arrival, then by the occasion that starts the step. */
  OpenPeriod(Real[] entries, Real[][] persistence, Chance[] captures, String blank) {
    this.captures = captures;
    this.blank = blank;
    length = entries.length;
    stays = new Real[length][length];
    presences = new Real[length][length];
    List<Real> chances = new ArrayList<>();
    Real missed = Real.ZERO;
    for (int arrival = 0; arrival < length; arrival++) {
      Real there = entries[arrival];
      Real unseen = Real.ONE;
      for (int time = arrival; time < length; time++) {
        Real remains = time == length - 1 ? Real.ZERO : persistence[arrival][time];
        presences[arrival][time] = there;
        stays[arrival][time] = there.times(remains.complement());
        visits.add(new int[] {arrival, time});
        chances.add(there.times(unseen).times(captures[time].yes()));
        unseen = unseen.times(captures[time].no());
        missed = missed.plus(stays[arrival][time].times(unseen));
        there = there.times(remains);
      }
    }
    visitChances = chances.toArray(Real[]::new);
    detection = new Chance(Real.sum(visitChances), missed);
  }

  @Override
  public Chance detection() {
    return detection;
  }

  @Override
  public List<Real> factors(String codes, boolean lost) {
    History history = History.of(codes, 1);
    int first = history.first();
    int last = history.last();
    List<Real> factors =
        new ArrayList<>(
            List.of(
                detection.yes().reciprocal(),
                known.computeIfAbsent(
                    first + " " + last + " " + lost, unused -> covering(first, last, lost))));
    IntStream.rangeClosed(first, last)
        .forEach(time -> factors.add(captures[time].when(history.seen(time))));
    return factors;
  }

  /**
   * The chance of being there from the first capture to the last, and of being missed outside them.
   */
  private Real covering(int first, int last, boolean lost) {
    Real sum = Real.ZERO;
    Real missedBefore = Real.ONE;
    for (int arrival = first; arrival >= 0; arrival--) {
      missedBefore = arrival == first ? Real.ONE : missedBefore.times(captures[arrival].no());
      sum =
          sum.plus(
              missedBefore.times(lost ? presences[arrival][last] : missedAfter(arrival, last)));
    }
    return sum;
  }

  private Real missedAfter(int arrival, int last) {
    Real sum = stays[arrival][length - 1];
    for (int time = length - 1; time > last; time--) {
      sum = stays[arrival][time - 1].plus(sum.times(captures[time].no()));
    }
    return sum;
  }

  /** The chance of being there on an occasion. */
  Real presence(int time) {
    return Real.sum(
        IntStream.rangeClosed(0, time)
            .mapToObj(arrival -> presences[arrival][time])
            .toArray(Real[]::new));
  }

  /** The mean over all stays of a function of their arrival and departure, counted from 0. */
  Real mean(IntBinaryOperator function) {
    return Real.sum(
        visits.stream()
            .map(stay -> stays[stay[0]][stay[1]].times(function.applyAsInt(stay[0], stay[1])))
            .toArray(Real[]::new));
  }

  @Override
  public String draw(RandomGenerator random) {
    int[] visit = visits.get(Draws.pick(visitChances, random));
    int first = visit[1];
    int departure = first + Draws.pick(Arrays.copyOfRange(stays[visit[0]], first, length), random);
    char[] codes = blank.toCharArray();
    for (int time = first; time <= departure; time++) {
      if (time == first || Draws.happens(captures[time].yes(), random)) {
        codes[time] = '1';
      }
    }
    return new String(codes);
  }
}
