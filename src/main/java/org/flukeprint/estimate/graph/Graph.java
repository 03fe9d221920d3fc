package org.flukeprint.estimate.graph;

import java.util.Arrays;

/**
 * Records arithmetic on {@link Real}s. Equal expressions become one node, so a likelihood written
 * animal by animal shrinks to its sufficient statistics.
 */
public final class Graph {
  private Operation[] operations = new Operation[64];
  private int[] firsts = new int[64];
  private int[] seconds = new int[64];
  private double[] constants = new double[64];
  private int size;

  /** Node numbers plus one, by hash. Boxed keys would take several times the memory. */
  private int[] table = new int[128];

  /** The input with this number, from 0. */
  public Real input(int number) {
    return node(Operation.INPUT, 0, 0, number);
  }

  Real node(Operation operation, int first, int second, double constant) {
    int slot = slot(operation, first, second, constant);
    if (table[slot] != 0) {
      return new Real(this, table[slot] - 1);
    }
    operations[size] = operation;
    firsts[size] = first;
    seconds[size] = second;
    constants[size] = constant;
    table[slot] = ++size;
    if (size == operations.length) {
      grow();
    }
    return new Real(this, size - 1);
  }

  private int slot(Operation operation, int first, int second, double constant) {
    long hash = (first * 1_000_003L + second) * 31 + operation.name().hashCode();
    hash = (hash * 8191 + Double.hashCode(constant)) * 0x9E3779B97F4A7C15L;
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0) {
      int node = table[slot] - 1;
      if (operations[node] == operation
          && firsts[node] == first
          && seconds[node] == second
          && constants[node] == constant) {
        break;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    operations = Arrays.copyOf(operations, 2 * size);
    firsts = Arrays.copyOf(firsts, 2 * size);
    seconds = Arrays.copyOf(seconds, 2 * size);
    constants = Arrays.copyOf(constants, 2 * size);
    table = new int[4 * size];
    for (int node = 0; node < size; node++) {
      table[slot(operations[node], firsts[node], seconds[node], constants[node])] = node + 1;
    }
  }

  int size() {
    return size;
  }

  Operation operation(int node) {
    return operations[node];
  }

  int first(int node) {
    return firsts[node];
  }

  /** The same as the first, where the operation has one argument. */
  int second(int node) {
    return seconds[node];
  }

  double constant(int node) {
    return constants[node];
  }
}
