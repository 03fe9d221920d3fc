package org.flukeprint.estimate.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.flukeprint.history.Design;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/** Parts of a set of histories. Animals not seen in a part are left out of it. */
public final class Subsets {
  private Subsets() {}

  public static Histories group(Histories histories, int group) {
    return histories.withRows(
        histories.rows().stream().filter(row -> row.group() == group).toList());
  }

  /** Only these occasions, which are counted from 0 and in order. */
  public static Histories occasions(Histories histories, List<Integer> kept) {
    List<String> names = kept.stream().map(histories.design().occasions()::get).toList();
    return pool(histories, kept.stream().map(List::of).toList(), names);
  }

  /** Without the occasions that every history marks as not surveyed. */
  public static Histories surveyed(Histories histories) {
    return occasionsWhere(histories, History::surveyed);
  }

  /** Without the occasions on which nothing was seen. */
  public static Histories withCaptures(Histories histories) {
    return occasionsWhere(histories, History::seen);
  }

  /** One occasion for each primary, numbered from 1. */
  public static Histories primaries(Histories histories) {
    List<List<Integer>> primaries = histories.design().primaries();
    if (primaries.size() == histories.occasions()) {
      return histories;
    }
    return pool(
        histories,
        primaries,
        IntStream.rangeClosed(1, primaries.size()).mapToObj(Integer::toString).toList());
  }

  private static Histories occasionsWhere(
      Histories histories, BiPredicate<History, Integer> wanted) {
    return occasions(
        histories,
        IntStream.range(0, histories.occasions())
            .filter(
                occasion -> histories.rows().stream().anyMatch(row -> wanted.test(row, occasion)))
            .boxed()
            .toList());
  }

  private static Histories pool(
      Histories histories, List<List<Integer>> pools, List<String> names) {
    Design design = histories.design();
    List<Double> intervals = new ArrayList<>();
    for (int next = 1; next < pools.size(); next++) {
      intervals.add(
          design.intervals().subList(pools.get(next - 1).get(0), pools.get(next).get(0)).stream()
              .mapToDouble(Double::doubleValue)
              .sum());
    }
    Map<String, List<Double>> covariates = new TreeMap<>();
    design
        .covariates()
        .forEach(
            (name, values) ->
                covariates.put(
                    name,
                    pools.stream()
                        .map(pool -> pool.stream().mapToDouble(values::get).sum())
                        .toList()));
    List<History> rows =
        histories.rows().stream()
            .map(row -> pool(row, pools))
            .filter(row -> row.first() >= 0)
            .toList();
    return new Histories(
        new Design(names, intervals, design.timeUnit(), covariates),
        histories.groups(),
        histories.covariates(),
        rows);
  }

  private static History pool(History row, List<List<Integer>> pools) {
    StringBuilder codes = new StringBuilder();
    for (List<Integer> pool : pools) {
      char code = '.';
      for (int occasion : pool) {
        if (row.seen(occasion) || (code == '.' && row.surveyed(occasion))) {
          code = row.codes().charAt(occasion);
        }
      }
      codes.append(code);
    }
    boolean lost = row.lost() && pools.stream().anyMatch(pool -> pool.contains(row.last()));
    return new History(
        row.individual(), codes.toString(), row.group(), row.count(), lost, row.covariates());
  }
}
