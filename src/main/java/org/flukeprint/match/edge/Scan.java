package org.flukeprint.match.edge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A query's coarse score against every outline of an index, and the way to a close comparison. */
public final class Scan {
  private static final int STARTS = 2;
  private static final double NEAR_TIE = 0.15;
  private static final int PASSES = 2;

  private final List<Query.Guess> guesses;
  private final List<Outline> outlines;
  private final int[] firstLane;
  private final float[][] scores;

  private record Start(Query.Guess guess, int view, double score) {}

  Scan(List<Query.Guess> guesses, List<Outline> outlines, int[] firstLane, float[][] scores) {
    this.guesses = guesses;
    this.outlines = outlines;
    this.firstLane = firstLane;
    this.scores = scores;
  }

  /** Higher is more alike. Good enough for a shortlist. */
  public double score(int outline) {
    float best = Float.NEGATIVE_INFINITY;
    for (int guess = 0; guess < scores.length; guess++) {
      for (int lane = firstLane[outline]; lane < firstLane[outline + 1]; lane++) {
        best = Math.max(best, scores[guess][lane] - guesses.get(guess).cost());
      }
    }
    return best;
  }

  public Comparison compare(int outline, Order order) {
    return new Comparison(fit(outline), order);
  }

  Fit fit(int outline) {
    List<Start> starts = starts(outline);
    Fit best = fitFrom(starts.get(0), outline);
    double worthTrying = starts.get(0).score - NEAR_TIE * Math.abs(starts.get(0).score);
    for (int i = 1; i < STARTS && starts.get(i).score >= worthTrying; i++) {
      Fit fit = fitFrom(starts.get(i), outline);
      best = fit.score() > best.score() ? fit : best;
    }
    for (int pass = 1; pass < PASSES; pass++) {
      best = best.refined();
    }
    return best;
  }

  /** Best first. */
  private List<Start> starts(int outline) {
    List<Start> starts = new ArrayList<>();
    for (int index = 0; index < scores.length; index++) {
      Query.Guess guess = guesses.get(index);
      for (int lane = firstLane[outline]; lane < firstLane[outline + 1]; lane++) {
        starts.add(new Start(guess, lane - firstLane[outline], scores[index][lane] - guess.cost()));
      }
    }
    starts.sort(Comparator.comparingDouble(Start::score).reversed());
    return starts;
  }

  private Fit fitFrom(Start start, int outline) {
    Query.Guess guess = start.guess;
    View view = outlines.get(outline).view(start.view);
    Profile profile = new Profile(view);
    Relief relief = Relief.of(profile, view.pixel());
    Warp warp =
        Warp.between(
            guess.coarse(),
            Relief.halved(guess.profile().weights()),
            relief.coarse(),
            Lanes.REACH,
            (float) Lanes.SLIP);
    Pairing pairing =
        new Pairing(guess.profile(), guess.relief(), profile, relief, warp.doubled(relief.size()));
    return guess.probe().fit(new Registration(guess.probe(), pairing, Affine.scaling(1, 1)));
  }
}
