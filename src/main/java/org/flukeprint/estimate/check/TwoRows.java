package org.flukeprint.estimate.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Erf;

/** A contingency table of two rows, tested for homogeneity by U-CARE's rules for small counts. */
final class TwoRows {
  private static final double LOW_EXPECTED = 2;
  private static final double SMALLEST_P = 1e-15;
  private static final double TIE = 1e-7;

  private final List<Column> columns;
  private final Column totals;

  private record Column(int top, int bottom) {
    Column plus(Column other) {
      return new Column(top + other.top, bottom + other.bottom);
    }

    int total() {
      return top + bottom;
    }
  }

  TwoRows(int[] top, int[] bottom) {
    this(
        IntStream.range(0, top.length)
            .mapToObj(column -> new Column(top[column], bottom[column]))
            .toList());
  }

  TwoRows(int topLeft, int topRight, int bottomLeft, int bottomRight) {
    this(List.of(new Column(topLeft, bottomLeft), new Column(topRight, bottomRight)));
  }

  private TwoRows(List<Column> columns) {
    this.columns = List.copyOf(columns);
    this.totals = columns.stream().reduce(new Column(0, 0), Column::plus);
  }

  /** Pearson's test after pooling; Fisher's exact test where two columns are still too sparse. */
  ChiSquare test() {
    TwoRows table = pooled();
    if (totals.top == 0
        || totals.bottom == 0
        || table.columns.stream().filter(column -> column.total() > 0).count() < 2) {
      return ChiSquare.NONE;
    }
    return table.isSparse() ? table.fisher() : table.pearson();
  }

  /** Pearson's test, or none where an expected count is low. */
  ChiSquare testUnlessSparse() {
    return isSparse() ? ChiSquare.NONE : pearson();
  }

  /** 1 when the top left cell is above its expectation, -1 when below. */
  int direction() {
    return Long.signum(
        (long) columns.get(0).top * totals.total() - (long) totals.top * columns.get(0).total());
  }

  /** Merges columns at the right end, and turns to the other end whenever that is the thinner. */
  private TwoRows pooled() {
    TwoRows table = this;
    while (table.columns.size() > 2 && table.isSparse()) {
      List<Column> fewer = new ArrayList<>(table.columns);
      Column merged = fewer.remove(fewer.size() - 1).plus(fewer.remove(fewer.size() - 1));
      fewer.add(merged);
      if (fewer.get(0).total() < merged.total()) {
        Collections.reverse(fewer);
      }
      table = new TwoRows(fewer);
    }
    return table;
  }

  private boolean isSparse() {
    double smallerRow = Math.min(totals.top, totals.bottom);
    return smallerRow == 0
        || columns.stream()
            .anyMatch(column -> smallerRow * column.total() < LOW_EXPECTED * totals.total());
  }

  private ChiSquare pearson() {
    double topShare = (double) totals.top / totals.total();
    double statistic =
        columns.stream()
            .mapToDouble(column -> binomialMisfit(column.top, column.total(), topShare))
            .sum();
    return new ChiSquare(statistic, columns.size() - 1);
  }

  /** Pearson's statistic for so many successes of so many trials. */
  static double binomialMisfit(double successes, double trials, double chance) {
    double excess = successes - trials * chance;
    return excess * excess / (trials * chance * (1 - chance));
  }

  /** The two-sided exact p, as the chi-square value that has the same tail. */
  private ChiSquare fisher() {
    Column first = columns.get(0);
    HypergeometricDistribution tables =
        new HypergeometricDistribution(null, totals.total(), totals.top, first.total());
    double observed = tables.probability(first.top) * (1 + TIE);
    double tail =
        IntStream.rangeClosed(tables.getSupportLowerBound(), tables.getSupportUpperBound())
            .mapToDouble(tables::probability)
            .filter(chance -> chance <= observed)
            .sum();
    double root = tail > 1 - TIE ? 0 : Erf.erfcInv(Math.max(SMALLEST_P, tail));
    return new ChiSquare(2 * root * root, 1);
  }
}
