package org.flukeprint.social;

/** In how many periods two animals were seen together, apart, singly or not at all. */
public record Dyad(int together, int apart, int onlyFirst, int onlySecond, int neither) {
  /** The simple-ratio index. */
  public double sri() {
    return index(1);
  }

  /** The half-weight index. */
  public double hwi() {
    return index(0.5);
  }

  public double sriError() {
    return error(1);
  }

  public double hwiError() {
    return error(0.5);
  }

  private double periods(double singleWeight) {
    return together + apart + singleWeight * (onlyFirst + onlySecond);
  }

  private double index(double singleWeight) {
    return together / periods(singleWeight);
  }

  /** Of a ratio over independent periods. For the simple ratio it is the binomial error. */
  private double error(double singleWeight) {
    double index = index(singleWeight);
    double others = apart + singleWeight * singleWeight * (onlyFirst + onlySecond);
    return Math.sqrt(together * (1 - index) * (1 - index) + others * index * index)
        / periods(singleWeight);
  }
}
