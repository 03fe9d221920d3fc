package org.flukeprint.estimate.capture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.flukeprint.estimate.engine.Axis;
import org.flukeprint.estimate.engine.Cell;
import org.flukeprint.estimate.engine.Chance;
import org.flukeprint.estimate.engine.Likelihood;
import org.flukeprint.estimate.engine.Reals;
import org.flukeprint.estimate.graph.Real;

/**
 * The fate of one kind of marked animal: in each interval it survives in its state, moves, and may
 * be seen. States and periods are numbered from 0.
 */
public final class Chain {
  /**
   * What a family says about each step. The cell gives the period, the state and the animal.
   *
   * @param moves the chance of each next state, given survival
   * @param detection also takes the blank history, which tells which occasions were surveyed
   */
  public record Rules(
      int states, Function<Cell, Real[]> moves, BiFunction<Cell, String, Chance> detection) {}

  /** In a path: the animal was not seen in this period. */
  static final int UNSEEN = -1;

  private final Survival survival;
  private final Reals reals;
  private final Rules rules;
  private final Cell animal;
  private final String blank;
  private final int periods;
  private final Real[][][] steps;
  private final Chance[][] survivals;
  private final Chance[][][] detections;
  private final Real[][][] vanishings;
  private final Map<Integer, List<Real[]>> hiddenSince = new HashMap<>();

  Chain(Survival survival, Reals reals, Rules rules, Cell animal, String blank) {
    this.survival = survival;
    this.reals = reals;
    this.rules = rules;
    this.animal = animal;
    this.blank = blank;
    periods = survival.timeline().size();
    steps = new Real[periods][rules.states()][];
    survivals = new Chance[periods][rules.states()];
    detections = new Chance[2][periods][rules.states()];
    vanishings = new Real[2][periods][rules.states()];
  }

  /** The cell of an interval, for an animal of the cohort in the given cell. */
  static Cell leaving(Cell animal, int period, int state) {
    int age = period - animal.at(Axis.COHORT);
    return animal
        .with(Axis.TIME, period)
        .with(Axis.STRATUM, state)
        .with(Axis.AGE, age)
        .with(Axis.TSM, Math.min(1, age));
  }

  /** The cell of a later occasion. */
  static Cell arriving(Cell animal, int period, int state, boolean seenLastTime) {
    return leaving(animal, period, state)
        .with(Axis.TSM, period - animal.at(Axis.COHORT) > 1 ? 1 : 0)
        .with(Axis.PRIOR, seenLastTime ? 1 : 0);
  }

  /** The factors of the probability of a path, given its first capture. */
  List<Real> factors(int[] path, boolean lost) {
    List<Real> factors = new ArrayList<>();
    int last = UNSEEN;
    for (int period = 0; period < periods; period++) {
      if (path[period] != UNSEEN) {
        if (last != UNSEEN) {
          factors.add(nextSeen(last, path[last], period, path[period]));
        }
        last = period;
      }
    }
    if (!lost) {
      factors.add(neverAgain(last, path[last], true));
    }
    return factors;
  }

  /** Declares what could have followed each release so far: the start of its row of the m-array. */
  void declarePossible(Likelihood likelihood, Set<List<Integer>> releases) {
    for (List<Integer> release : releases) {
      int from = release.get(0);
      likelihood.possible(neverAgain(from, release.get(1), true));
      for (int to = from + 1; to < Math.min(periods, from + 4); to++) {
        for (int state = 0; state < rules.states(); state++) {
          likelihood.possible(nextSeen(from, release.get(1), to, state));
        }
      }
    }
  }

  private Real nextSeen(int from, int fromState, int to, int toState) {
    List<Real[]> alive =
        hiddenSince.computeIfAbsent(
            from * rules.states() + fromState,
            unused -> new ArrayList<>(List.<Real[]>of(step(from, fromState))));
    while (alive.size() < to - from) {
      int period = from + alive.size();
      alive.add(afterMiss(alive.get(alive.size() - 1), period, period == from + 1));
    }
    return alive.get(to - from - 1)[toState].times(detection(to, toState, to == from + 1).yes());
  }

  /**
   * From the chances of each state in one period to those in the next, for an animal that is
   * missed.
   */
  private Real[] afterMiss(Real[] alive, int period, boolean seenLastTime) {
    Real[] next = new Real[alive.length];
    Arrays.fill(next, Real.ZERO);
    for (int state = 0; state < alive.length; state++) {
      Real missed = alive[state].times(detection(period, state, seenLastTime).no());
      for (int to = 0; to < next.length && !missed.isZero(); to++) {
        next[to] = next[to].plus(missed.times(step(period, state)[to]));
      }
    }
    return next;
  }

  /** The chance that an animal alive in this period is seen in no later one. */
  private Real neverAgain(int period, int state, boolean seenNow) {
    if (period == periods - 1) {
      return Real.ONE;
    }
    Real[] known = vanishings[seenNow ? 1 : 0][period];
    if (known[state] == null) {
      Real sum = survives(period, state).no();
      for (int to = 0; to < rules.states(); to++) {
        Real missed = step(period, state)[to].times(detection(period + 1, to, seenNow).no());
        sum = missed.isZero() ? sum : sum.plus(missed.times(neverAgain(period + 1, to, false)));
      }
      known[state] = sum;
    }
    return known[state];
  }

  /** A random path that starts with a capture. */
  int[] draw(int first, int firstState, RandomGenerator random) {
    int[] path = new int[periods];
    Arrays.fill(path, UNSEEN);
    path[first] = firstState;
    int state = firstState;
    for (int period = first + 1;
        period < periods && Draws.happens(survives(period - 1, state).yes(), random);
        period++) {
      state = rules.states() == 1 ? 0 : Draws.pick(step(period - 1, state), random);
      if (Draws.happens(detection(period, state, path[period - 1] != UNSEEN).yes(), random)) {
        path[period] = state;
      }
    }
    return path;
  }

  private Chance survives(int period, int state) {
    if (survivals[period][state] == null) {
      survivals[period][state] = Chance.of(survival.over(reals, leaving(animal, period, state)));
    }
    return survivals[period][state];
  }

  private Real[] step(int period, int state) {
    if (steps[period][state] == null) {
      steps[period][state] =
          Arrays.stream(rules.moves().apply(leaving(animal, period, state)))
              .map(survives(period, state).yes()::times)
              .toArray(Real[]::new);
    }
    return steps[period][state];
  }

  private Chance detection(int period, int state, boolean seenLastTime) {
    Chance[] known = detections[seenLastTime ? 1 : 0][period];
    if (known[state] == null) {
      known[state] = rules.detection().apply(arriving(animal, period, state, seenLastTime), blank);
    }
    return known[state];
  }
}
