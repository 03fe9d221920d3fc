package org.flukeprint.estimate.engine;

import java.util.Arrays;
import java.util.Set;

/** One value of a parameter: a position, from 0, on every {@link Axis}. */
@SuppressWarnings("EnumOrdinal") // Positions are never stored, and an EnumMap is too slow here.
public final class Cell {
  public static final Cell ORIGIN = new Cell(new int[Axis.values().length]);

  private final int[] positions;

  private Cell(int[] positions) {
    this.positions = positions;
  }

  public int at(Axis axis) {
    return positions[axis.ordinal()];
  }

  public Cell with(Axis axis, int position) {
    int[] moved = positions.clone();
    moved[axis.ordinal()] = position;
    return new Cell(moved);
  }

  /** This cell, at 0 on all other axes. */
  Cell only(Set<Axis> axes) {
    int[] kept = new int[positions.length];
    for (Axis axis : axes) {
      kept[axis.ordinal()] = at(axis);
    }
    return new Cell(kept);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell cell && Arrays.equals(positions, cell.positions);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int position : positions) {
      hash = hash * 1_000_003 + position;
    }
    return hash;
  }
}
