package org.flukeprint.match;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The evidence between pairs of fins, the same from either end. Pairs not here look unalike. */
final class Links {
  /** Weaker links are little better than none, and would fill the memory. */
  private static final double WEAKEST = -3;

  private final Map<Long, Map<Long, Link>> byFin = new HashMap<>();

  /** Where two fins have each been the query, the two results are averaged. */
  void add(Fin query, List<Link> found) {
    for (Link link : found) {
      Link earlier = byFin.getOrDefault(query.sighting(), Map.of()).get(link.fin().sighting());
      if (earlier != null) {
        put(
            query,
            link.fin(),
            (earlier.evidence() + link.evidence()) / 2,
            earlier.marked() || link.marked());
      } else {
        put(query, link.fin(), link.evidence(), link.marked());
      }
    }
  }

  private void put(Fin first, Fin second, double evidence, boolean marked) {
    byFin
        .computeIfAbsent(first.sighting(), id -> new TreeMap<>())
        .put(second.sighting(), new Link(second, evidence, marked));
    byFin
        .computeIfAbsent(second.sighting(), id -> new TreeMap<>())
        .put(first.sighting(), new Link(first, evidence, marked));
  }

  /** To be called once all are added. */
  void dropWeak() {
    byFin.values().forEach(links -> links.values().removeIf(link -> link.evidence() < WEAKEST));
  }

  Collection<Link> of(Fin fin) {
    return byFin.getOrDefault(fin.sighting(), Map.of()).values();
  }

  /** The bridges from these fins to each group that they have links to. */
  <G> Map<G, Bridge> bridges(List<Fin> fins, Function<Fin, G> groupOf) {
    Map<G, Bridge> bridges = new LinkedHashMap<>();
    for (Fin fin : fins) {
      of(fin)
          .forEach(
              link ->
                  bridges
                      .computeIfAbsent(groupOf.apply(link.fin()), group -> new Bridge())
                      .add(fin, link));
    }
    return bridges;
  }
}
