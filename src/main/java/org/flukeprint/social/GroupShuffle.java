package org.flukeprint.social;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/**
 * Bejder's swaps: two animals trade groups, so that groups keep their sizes and animals their
 * sightings.
 */
final class GroupShuffle implements Shuffle {
  /** One animal's place in one group, which may be traded for any place of the same pool. */
  private record Seat(int group, int position, int poolStart, int poolEnd) {}

  private final List<int[]> groups = new ArrayList<>();
  private final List<Seat> seats = new ArrayList<>();

  /** For each group, the groups that each animal is in during the same period. */
  private final List<Map<Integer, List<Integer>>> memberships = new ArrayList<>();

  /** Swaps stay within each pool of periods. */
  GroupShuffle(Collection<List<SamplingPeriod>> pools) {
    for (List<SamplingPeriod> pool : pools) {
      int firstGroup = groups.size();
      pool.forEach(this::add);
      int start = seats.size();
      int end =
          start
              + groups.subList(firstGroup, groups.size()).stream()
                  .mapToInt(group -> group.length)
                  .sum();
      for (int group = firstGroup;
          group < groups.size() && groups.size() - firstGroup > 1;
          group++) {
        for (int position = 0; position < groups.get(group).length; position++) {
          seats.add(new Seat(group, position, start, end));
        }
      }
    }
  }

  private void add(SamplingPeriod period) {
    Map<Integer, List<Integer>> ofPeriod = new HashMap<>();
    for (int[] group : period.groups()) {
      for (int animal : group) {
        ofPeriod.computeIfAbsent(animal, unused -> new ArrayList<>(1)).add(groups.size());
      }
      groups.add(group.clone());
      memberships.add(ofPeriod);
    }
  }

  @Override
  public int size() {
    return seats.size();
  }

  @Override
  public double cost() {
    return 4 * seats.stream().mapToInt(seat -> groups.get(seat.group()).length).average().orElse(1);
  }

  @Override
  public boolean trySwap(RandomGenerator random, Listener listener) {
    Seat one = seats.get(random.nextInt(seats.size()));
    Seat other = seats.get(random.nextInt(one.poolStart(), one.poolEnd()));
    int first = groups.get(one.group())[one.position()];
    int second = groups.get(other.group())[other.position()];
    if (groupsOf(first, other.group()).contains(other.group())
        || groupsOf(second, one.group()).contains(one.group())) {
      return false;
    }
    leave(one, first, listener);
    leave(other, second, listener);
    join(one, second, listener);
    join(other, first, listener);
    return true;
  }

  private void leave(Seat seat, int animal, Listener listener) {
    groupsOf(animal, seat.group()).remove((Integer) seat.group());
    announce(seat, animal, -1, listener);
  }

  private void join(Seat seat, int animal, Listener listener) {
    groups.get(seat.group())[seat.position()] = animal;
    announce(seat, animal, 1, listener);
    memberships
        .get(seat.group())
        .computeIfAbsent(animal, unused -> new ArrayList<>(1))
        .add(seat.group());
  }

  /** A dyad that also shares another group of the period is together either way. */
  private void announce(Seat seat, int animal, int change, Listener listener) {
    List<Integer> elsewhere = groupsOf(animal, seat.group());
    for (int member : groups.get(seat.group())) {
      if (member != animal
          && (elsewhere.isEmpty()
              || Collections.disjoint(elsewhere, groupsOf(member, seat.group())))) {
        listener.changed(animal, member, change);
      }
    }
  }

  private List<Integer> groupsOf(int animal, int duringGroup) {
    return memberships.get(duringGroup).getOrDefault(animal, List.of());
  }
}
