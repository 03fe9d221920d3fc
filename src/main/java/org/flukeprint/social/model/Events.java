package org.flukeprint.social.model;

/** How many dyads, or dyad-periods, had each outcome. */
public record Events(
    double together, double apart, double onlyFirst, double onlySecond, double neither) {
  static final Events NONE = new Events(0, 0, 0, 0, 0);

  public double bothSeen() {
    return together + apart;
  }

  public double oneSeen() {
    return onlyFirst + onlySecond;
  }

  public double total() {
    return bothSeen() + oneSeen() + neither;
  }

  Events plus(Events other) {
    return new Events(
        together + other.together,
        apart + other.apart,
        onlyFirst + other.onlyFirst,
        onlySecond + other.onlySecond,
        neither + other.neither);
  }
}
