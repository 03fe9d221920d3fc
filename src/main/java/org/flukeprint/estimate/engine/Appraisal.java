package org.flukeprint.estimate.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.flukeprint.estimate.engine.Quantities.Quantity;
import org.flukeprint.estimate.graph.Tape;

/** Decides what the data determine: the number of parameters, and each value's status and error. */
final class Appraisal {
  /** A value is loose when a unit step in a flat direction moves it this far on its own scale. */
  private static final double LOOSE = 3e-3;

  /** A boundary is real when leaving it for mid-range costs this much log-likelihood. */
  private static final double PINNED = 0.01;

  private static final double AT_LIMIT = Math.exp(-DesignMatrix.EXTREME);
  private static final double ENDLESS_COUNT = 1e5;

  private final DesignMatrix design;
  private final Objective objective;
  private final Summit summit;
  private final Redundancy redundancy;
  private final Map<Label, Estimate> estimates = new LinkedHashMap<>();
  private final Map<Label, double[]> errors = new HashMap<>();

  Appraisal(
      DesignMatrix design,
      Objective objective,
      Summit summit,
      Redundancy redundancy,
      List<Quantity> quantities) {
    this.design = design;
    this.objective = objective;
    this.summit = summit;
    this.redundancy = redundancy;
    Tape tape = new Tape(quantities.stream().map(Quantity::value).toList(), design.rowCount());
    tape.evaluate(design.predictors(redundancy.point()));
    double[][] arbitraryGradients =
        redundancy.directions().isEmpty() ? null : gradients(tape, quantities.size());
    double[] predictors = design.predictors(summit.point());
    double[] values = tape.evaluate(predictors);
    double[][] gradients = gradients(tape, quantities.size());
    double[] samplingVariances =
        new Tape(quantities.stream().map(Quantity::samplingVariance).toList(), design.rowCount())
            .evaluate(predictors);
    for (int i = 0; i < values.length; i++) {
      Quantity quantity = quantities.get(i);
      boolean redundant = arbitraryGradients != null && redundancy.moves(arbitraryGradients[i]);
      Status status =
          redundant
              ? Status.CONFOUNDED
              : status(quantity, values[i], gradients[i], samplingVariances[i]);
      add(quantity, values[i], status, gradients[i], samplingVariances[i]);
    }
  }

  private double[][] gradients(Tape tape, int count) {
    double[][] gradients = new double[count][design.dimension()];
    for (int j = 0; j < design.dimension(); j++) {
      double[] slopes = tape.slopes(design.predictors(Vectors.unit(design.dimension(), j)));
      for (int i = 0; i < count; i++) {
        gradients[i][j] = slopes[i];
      }
    }
    return gradients;
  }

  private void add(
      Quantity quantity, double value, Status status, double[] gradient, double samplingVariance) {
    double se = Double.NaN;
    if (status == Status.ESTIMATED) {
      double[] parts = summit.errors(gradient);
      errors.put(quantity.label(), parts);
      se = Math.sqrt(Vectors.dot(parts, parts) + samplingVariance);
    }
    double limit =
        switch (quantity.scale()) {
          case PROBABILITY -> Math.rint(value);
          case COUNT -> quantity.floor();
          case PLAIN -> value;
        };
    estimates.put(
        quantity.label(),
        new Estimate(
            quantity.label(),
            status == Status.BOUNDARY ? limit : value,
            se,
            quantity.scale(),
            quantity.floor(),
            status));
  }

  private Status status(
      Quantity quantity, double value, double[] gradient, double samplingVariance) {
    if (quantity.value().isKnown()) {
      return samplingVariance > 0 ? Status.ESTIMATED : Status.FIXED;
    }
    double room =
        switch (quantity.scale()) {
          case PROBABILITY -> value * (1 - value);
          case COUNT -> value - quantity.floor();
          case PLAIN -> Math.max(1, Math.abs(value));
        };
    double[] drift = Vectors.along(summit.flat(), gradient);
    if (!Double.isFinite(value + Vectors.length(gradient))) {
      return Status.CONFOUNDED;
    }
    if (room > 1e-13 && Vectors.length(drift) < LOOSE * room) {
      boolean vanishing =
          Vectors.length(summit.errors(gradient)) < 1e-6 && quantity.scale() == Scale.PLAIN;
      return vanishing ? Status.BOUNDARY : Status.ESTIMATED;
    }
    if (quantity.scale() == Scale.COUNT) {
      // A count is a probability times a population, so it ends further from its limit.
      return room > ENDLESS_COUNT
          ? Status.UNBOUNDED
          : room < 100 * AT_LIMIT && isPinned(drift, room, 1) ? Status.BOUNDARY : Status.CONFOUNDED;
    }
    return room < AT_LIMIT && isPinned(drift, room, value < 0.5 ? 1 : -1)
        ? Status.BOUNDARY
        : Status.CONFOUNDED;
  }

  /** Where only a product is 0, each factor is near 0 and yet free to leave. */
  private boolean isPinned(double[] drift, double room, int inwards) {
    if (room < 1e-6) {
      return true;
    }
    double[] moved = summit.point().clone();
    double distance = inwards * Math.max(1, -Math.log(room)) * room / Vectors.dot(drift, drift);
    for (int i = 0; i < drift.length; i++) {
      Vectors.add(moved, distance * drift[i], summit.flat().get(i));
    }
    return objective.value(moved, 0) > summit.value() + PINNED;
  }

  /** Parameters on a boundary count, since the data put them there. Each ridge takes one away. */
  int parameterCount() {
    int redundant = redundancy.directions().size();
    int ridges = summit.flat().size() - boundaryRank(summit.flat());
    int redundantRidges = redundant - boundaryRank(redundancy.directions());
    return design.dimension() - redundant - Math.max(0, ridges - redundantRidges);
  }

  /** How many of these directions move the predictors that are on a boundary. */
  private int boundaryRank(List<double[]> directions) {
    double[] predictors = design.predictors(summit.point());
    int[] extreme =
        IntStream.range(0, predictors.length)
            .filter(row -> design.isExtreme(row, predictors[row]))
            .toArray();
    if (extreme.length == 0 || directions.isEmpty()) {
      return 0;
    }
    double[][] moves =
        directions.stream()
            .map(design::predictors)
            .map(move -> Arrays.stream(extreme).mapToDouble(row -> move[row]).toArray())
            .toArray(double[][]::new);
    return (int)
        Arrays.stream(
                new SingularValueDecomposition(new Array2DRowRealMatrix(moves, false))
                    .getSingularValues())
            .filter(size -> size > LOOSE)
            .count();
  }

  List<Coefficient> coefficients() {
    int size = design.dimension();
    List<double[]> columns =
        IntStream.range(0, size).mapToObj(j -> design.coefficients(Vectors.unit(size, j))).toList();
    double[] values = design.coefficients(summit.point());
    List<Coefficient> coefficients = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      int column = i;
      double[] gradient = columns.stream().mapToDouble(vector -> vector[column]).toArray();
      if (Vectors.length(gradient) > 0) {
        boolean loose =
            redundancy.moves(gradient)
                || Vectors.length(Vectors.along(summit.flat(), gradient))
                    > LOOSE * Vectors.length(gradient);
        coefficients.add(
            new Coefficient(
                design.columnNames().get(i),
                values[i],
                loose ? Double.NaN : Vectors.length(summit.errors(gradient))));
      }
    }
    return coefficients;
  }

  Map<Label, Estimate> estimates() {
    return estimates;
  }

  Map<Label, double[]> errors() {
    return errors;
  }
}
