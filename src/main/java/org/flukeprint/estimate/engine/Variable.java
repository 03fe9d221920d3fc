package org.flukeprint.estimate.engine;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Something that a formula can name.
 *
 * @param axes those on which its value depends
 * @param levels the names of a factor's levels; none for a number
 * @param value the number, or the position of the level
 */
public record Variable(Set<Axis> axes, List<String> levels, ToDoubleFunction<Cell> value) {
  /** A factor with a level for each position on an axis. */
  public static Variable factor(Axis axis, List<String> levels) {
    return new Variable(Set.of(axis), levels, cell -> cell.at(axis));
  }

  public static Variable number(ToDoubleFunction<Cell> value, Axis... axes) {
    return new Variable(Set.of(axes), List.of(), value);
  }

  boolean isFactor() {
    return !levels.isEmpty();
  }

  double at(Cell cell) {
    return value.applyAsDouble(cell);
  }
}
