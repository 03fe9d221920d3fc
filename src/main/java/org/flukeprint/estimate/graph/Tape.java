package org.flukeprint.estimate.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The part of a graph that some outputs need, ready to run. Derivatives are those at the inputs
 * last evaluated. For one thread.
 */
public final class Tape {
  private final List<Real> outputs;
  private final int inputCount;
  private final int[] outputNodes;
  private final Operation[] operations;
  private final int[] firsts;
  private final int[] seconds;
  private final double[] constants;
  private final double[] values;
  private final double[] firstSlopes;
  private final double[] secondSlopes;
  private final double[] curvatures;
  private final double[] adjoints;
  private final double[] tangents;
  private final double[] adjointTangents;

  public Tape(List<Real> outputs, int inputCount) {
    this.outputs = List.copyOf(outputs);
    this.inputCount = inputCount;
    Graph graph =
        outputs.stream()
            .filter(output -> !output.isKnown())
            .findFirst()
            .map(Real::graph)
            .orElseGet(Graph::new);
    int[] needed = neededNodes(graph, outputs);
    int size = needed.length;
    int[] renumbered = new int[graph.size()];
    operations = new Operation[size];
    firsts = new int[size];
    seconds = new int[size];
    constants = new double[size];
    for (int i = 0; i < size; i++) {
      renumbered[needed[i]] = i;
      operations[i] = graph.operation(needed[i]);
      firsts[i] = renumbered[graph.first(needed[i])];
      seconds[i] = renumbered[graph.second(needed[i])];
      constants[i] = graph.constant(needed[i]);
    }
    outputNodes =
        outputs.stream()
            .mapToInt(output -> output.isKnown() ? -1 : renumbered[output.node()])
            .toArray();
    values = new double[size];
    firstSlopes = new double[size];
    secondSlopes = new double[size];
    curvatures = new double[size];
    adjoints = new double[size];
    tangents = new double[size];
    adjointTangents = new double[size];
  }

  private static int[] neededNodes(Graph graph, List<Real> outputs) {
    BitSet needed = new BitSet();
    outputs.stream()
        .filter(output -> !output.isKnown())
        .forEach(output -> needed.set(output.node()));
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      if (graph.operation(node) != Operation.INPUT) {
        needed.set(graph.first(node));
        needed.set(graph.second(node));
      }
    }
    return needed.stream().toArray();
  }

  /** The number of operations in one pass. */
  public int size() {
    return operations.length;
  }

  /** The outputs at these inputs. */
  public double[] evaluate(double[] inputs) {
    double[] result = new double[3];
    for (int i = 0; i < operations.length; i++) {
      double first = values[firsts[i]];
      double second = values[seconds[i]];
      switch (operations[i]) {
        case INPUT -> values[i] = inputs[(int) constants[i]];
        case ADD -> set(i, first + second, 1, 1);
        case MULTIPLY -> set(i, first * second, second, first);
        case PICK_LOG -> {
          int useFirst = first > Math.log(0.5) ? 1 : 0;
          set(i, useFirst == 1 ? first : second, useFirst, 1 - useFirst);
        }
        default -> {
          operations[i].apply(first, constants[i], result);
          set(i, result[0], result[1], 0);
          curvatures[i] = result[2];
        }
      }
    }
    double[] results = new double[outputNodes.length];
    for (int i = 0; i < results.length; i++) {
      results[i] = outputNodes[i] < 0 ? outputs.get(i).value() : values[outputNodes[i]];
    }
    return results;
  }

  private void set(int node, double value, double firstSlope, double secondSlope) {
    values[node] = value;
    firstSlopes[node] = firstSlope;
    secondSlopes[node] = secondSlope;
  }

  /** The gradient, by input, of a weighted sum of the outputs. */
  public double[] gradient(double[] weights) {
    Arrays.fill(adjoints, 0);
    for (int i = 0; i < outputNodes.length; i++) {
      if (outputNodes[i] >= 0) {
        adjoints[outputNodes[i]] += weights[i];
      }
    }
    double[] gradient = new double[inputCount];
    for (int i = operations.length - 1; i >= 0; i--) {
      if (operations[i] == Operation.INPUT) {
        gradient[(int) constants[i]] = adjoints[i];
      } else {
        adjoints[firsts[i]] += adjoints[i] * firstSlopes[i];
        adjoints[seconds[i]] += adjoints[i] * secondSlopes[i];
      }
    }
    return gradient;
  }

  /** How fast each output changes as the inputs move in a direction. */
  public double[] slopes(double[] direction) {
    pushForward(direction);
    return Arrays.stream(outputNodes).mapToDouble(node -> node < 0 ? 0 : tangents[node]).toArray();
  }

  /** The Hessian of the sum last given to {@link #gradient}, times a direction. */
  public double[] hessianTimes(double[] direction) {
    pushForward(direction);
    Arrays.fill(adjointTangents, 0);
    double[] product = new double[inputCount];
    for (int i = operations.length - 1; i >= 0; i--) {
      int first = firsts[i];
      int second = seconds[i];
      double change = adjointTangents[i];
      if (operations[i] == Operation.INPUT) {
        product[(int) constants[i]] = change;
      } else if (operations[i] == Operation.MULTIPLY) {
        adjointTangents[first] += change * firstSlopes[i] + adjoints[i] * tangents[second];
        adjointTangents[second] += change * secondSlopes[i] + adjoints[i] * tangents[first];
      } else {
        adjointTangents[first] +=
            change * firstSlopes[i] + adjoints[i] * curvatures[i] * tangents[first];
        adjointTangents[second] += change * secondSlopes[i];
      }
    }
    return product;
  }

  private void pushForward(double[] direction) {
    for (int i = 0; i < operations.length; i++) {
      tangents[i] =
          operations[i] == Operation.INPUT
              ? direction[(int) constants[i]]
              : firstSlopes[i] * tangents[firsts[i]] + secondSlopes[i] * tangents[seconds[i]];
    }
  }
}
