package org.flukeprint.history;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A capture history and the animals that share it.
 *
 * @param individual the animal's name, or a file's comment; may be empty
 * @param codes one per occasion: 0 not seen, a full stop not surveyed, else the state seen in
 * @param group an index into {@link Histories#groups}
 * @param lost not released after the last capture
 * @param covariates in the order of {@link Histories#covariates}
 */
public record History(
    String individual, String codes, int group, int count, boolean lost, List<Double> covariates) {
  public History {
    covariates = List.copyOf(covariates);
  }

  /** So many released animals of the first group, without covariates. */
  public static History of(String codes, int count) {
    return new History("", codes, 0, count, false, List.of());
  }

  public boolean seen(int occasion) {
    return codes.charAt(occasion) != '0' && surveyed(occasion);
  }

  public boolean surveyed(int occasion) {
    return codes.charAt(occasion) != '.';
  }

  /** The first occasion seen, from 0; -1 if there is none. */
  public int first() {
    for (int occasion = 0; occasion < codes.length(); occasion++) {
      if (seen(occasion)) {
        return occasion;
      }
    }
    return -1;
  }

  /** The last occasion seen, from 0; -1 if there is none. */
  public int last() {
    int occasion = codes.length() - 1;
    while (occasion >= 0 && !seen(occasion)) {
      occasion--;
    }
    return occasion;
  }

  public int captures() {
    return (int) IntStream.range(0, codes.length()).filter(this::seen).count();
  }
}
