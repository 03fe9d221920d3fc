package org.flukeprint.estimate.popan;

import org.flukeprint.estimate.capture.Dataset;
import org.flukeprint.estimate.capture.Detection;
import org.flukeprint.estimate.capture.Survival;
import org.flukeprint.estimate.engine.Axis;
import org.flukeprint.estimate.engine.Chance;
import org.flukeprint.estimate.engine.Reals;
import org.flukeprint.estimate.graph.Real;

/**
 * One group's animals up to their first capture, and its size on each occasion. An animal not yet
 * seen has no prior capture, so PriorCapL is 0 for it throughout.
 */
final class Inflow {
  private final Dataset data;
  private final Reals reals;
  private final Survival survival;
  private final Detection detection;
  private final int group;
  private final Real[] entries;
  private final Real[] firstCaptures;
  private final Chance everSeen;

  /** The entries start with the share that is there on the first occasion. */
  Inflow(
      Dataset data,
      Reals reals,
      Survival survival,
      Detection detection,
      int group,
      Real[] entries) {
    this.data = data;
    this.reals = reals;
    this.survival = survival;
    this.detection = detection;
    this.group = group;
    this.entries = entries;
    firstCaptures = new Real[entries.length];
    Real unmarked = Real.ZERO;
    Real diedUnseen = Real.ZERO;
    for (int time = 0; time < entries.length; time++) {
      unmarked = unmarked.plus(entries[time]);
      firstCaptures[time] = unmarked.times(capture(time, false).yes());
      unmarked = unmarked.times(capture(time, false).no());
      if (time < entries.length - 1) {
        diedUnseen = diedUnseen.plus(unmarked.times(survives(time, false).complement()));
        unmarked = unmarked.times(survives(time, false));
      }
    }
    everSeen = new Chance(Real.sum(firstCaptures), diedUnseen.plus(unmarked));
  }

  Real[] entries() {
    return entries;
  }

  /** The chance that a member of the super-population is first seen on each occasion. */
  Real[] firstCaptures() {
    return firstCaptures;
  }

  Chance everSeen() {
    return everSeen;
  }

  /** The number expected alive on each occasion, less the animals lost on capture before it. */
  Real[] abundance(Real superPopulation) {
    Real[] alive = new Real[entries.length];
    Real unmarked = Real.ZERO;
    Real seenLastTime = Real.ZERO;
    Real missedLastTime = Real.ZERO;
    for (int time = 0; time < alive.length; time++) {
      unmarked = unmarked.plus(superPopulation.times(entries[time]));
      alive[time] = Real.sum(unmarked, seenLastTime, missedLastTime);
      if (time < alive.length - 1) {
        Chance usual = capture(time, false);
        // No animal is marked yet on the first occasion, so the cells of marked ones do not exist
        // there.
        Chance again = capture(time, time > 0);
        Real newlyMarked = unmarked.times(usual.yes()).plus(-lost(time, true));
        Real recaptured =
            seenLastTime
                .times(again.yes())
                .plus(missedLastTime.times(usual.yes()))
                .plus(-lost(time, false));
        Real missed = seenLastTime.times(again.no()).plus(missedLastTime.times(usual.no()));
        unmarked = unmarked.times(usual.no()).times(survives(time, false));
        seenLastTime =
            newlyMarked
                .times(survives(time, false))
                .plus(recaptured.times(survives(time, time > 0)));
        missedLastTime = missed.times(survives(time, time > 0));
      }
    }
    return alive;
  }

  /**
   * Gross over net entries, for animals that enter evenly and may leave before the next occasion.
   */
  Real grossFactor(int interval) {
    Real survives = survives(interval, false);
    return survives.complement().isZero()
        ? Real.ONE
        : survives.log().times(-1).over(survives.complement());
  }

  private int lost(int time, boolean onFirstCapture) {
    return data.animals(
        row ->
            row.lost()
                && row.group() == group
                && row.last() == time
                && (row.first() == time) == onFirstCapture);
  }

  private Chance capture(int time, boolean seenLastTime) {
    return detection.at(
        reals,
        data.cell(group).with(Axis.TIME, time).with(Axis.PRIOR, seenLastTime ? 1 : 0),
        data.blank(group));
  }

  private Real survives(int time, boolean seenBefore) {
    return survival.over(
        reals, data.cell(group).with(Axis.TIME, time).with(Axis.TSM, seenBefore ? 1 : 0));
  }
}
