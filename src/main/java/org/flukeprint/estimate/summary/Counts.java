package org.flukeprint.estimate.summary;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flukeprint.history.Histories;
import org.flukeprint.history.History;

/**
 * The usual summary statistics of capture histories, with groups and states pooled. Occasions count
 * from 0.
 */
public final class Counts {
  private final int[] seen;
  private final int[] firstSeen;
  private final int[] lost;
  private final int[] frequencies;
  private final int[][] nextSeen;

  public Counts(Histories histories) {
    int occasions = histories.occasions();
    seen = new int[occasions];
    firstSeen = new int[occasions];
    lost = new int[occasions];
    frequencies = new int[occasions + 1];
    nextSeen = new int[occasions][occasions];
    histories.rows().stream().filter(row -> row.first() >= 0).forEach(this::add);
  }

  private void add(History row) {
    int previous = -1;
    for (int occasion = 0; occasion < seen.length; occasion++) {
      if (row.seen(occasion)) {
        seen[occasion] += row.count();
        (previous < 0 ? firstSeen : nextSeen[previous])[occasion] += row.count();
        previous = occasion;
      }
    }
    lost[previous] += row.lost() ? row.count() : 0;
    frequencies[row.captures()] += row.count();
  }

  public int occasions() {
    return seen.length;
  }

  public int animals() {
    return IntStream.of(firstSeen).sum();
  }

  public long recaptures() {
    return IntStream.of(seen).asLongStream().sum() - animals();
  }

  public int seen(int occasion) {
    return seen[occasion];
  }

  public int firstSeen(int occasion) {
    return firstSeen[occasion];
  }

  /** The discovery curve: animals known by the end of the occasion. */
  public int known(int occasion) {
    return Arrays.stream(firstSeen, 0, occasion + 1).sum();
  }

  public int released(int occasion) {
    return seen[occasion] - lost[occasion];
  }

  /** A cell of the m-array: released on one occasion and next seen on the other. */
  public int nextSeen(int released, int next) {
    return nextSeen[released][next];
  }

  /** Released on the occasion and seen on any later one. */
  public int seenAgain(int released) {
    return IntStream.of(nextSeen[released]).sum();
  }

  /** Seen before the occasion, missed on it, and next seen on {@code next}. */
  public int missed(int occasion, int next) {
    return IntStream.range(0, occasion).map(released -> nextSeen[released][next]).sum();
  }

  /** Seen both before and after the occasion, but not on it. */
  public int missed(int occasion) {
    return IntStream.range(occasion + 1, occasions()).map(next -> missed(occasion, next)).sum();
  }

  /** The animals seen on exactly so many occasions. */
  public int seenTimes(int times) {
    return times < frequencies.length ? frequencies[times] : 0;
  }
}
