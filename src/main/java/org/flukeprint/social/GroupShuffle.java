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
    replace(one, first, second, listener);
    replace(other, second, first, listener);
    return true;
  }

  private void replace(Seat seat, int leaver, int newcomer, Listener listener) {
    int[] group = groups.get(seat.group());
    List<Integer> leaverElsewhere = groupsOf(leaver, seat.group());
    leaverElsewhere.remove((Integer) seat.group());
    List<Integer> newcomerElsewhere =
        memberships.get(seat.group()).computeIfAbsent(newcomer, unused -> new ArrayList<>(1));
    for (int member : group) {
      if (member != leaver && !meets(leaverElsewhere, member, seat.group())) {
        listener.changed(leaver, member, -1);
      }
      if (member != leaver && !meets(newcomerElsewhere, member, seat.group())) {
        listener.changed(newcomer, member, 1);
      }
    }
    group[seat.position()] = newcomer;
    newcomerElsewhere.add(seat.group());
  }

  /** A dyad that shares two groups of a period is together only once. */
  private boolean meets(List<Integer> otherGroups, int member, int group) {
    return !otherGroups.isEmpty() && !Collections.disjoint(otherGroups, groupsOf(member, group));
  }

  private List<Integer> groupsOf(int animal, int duringGroup) {
    return memberships.get(duringGroup).getOrDefault(animal, List.of());
  }
}
