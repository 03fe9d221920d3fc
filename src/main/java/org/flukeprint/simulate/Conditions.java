package org.flukeprint.simulate;

import java.util.SplittableRandom;

/**
 * The light, the sea and the camera.
 *
 * @param seed fixes the water's colour and waves, and where glare and spray fall
 * @param blur the standard deviation of the lens's blur, in pixels
 * @param exposure 1 is right; 0.2 is dark and 3 burnt out
 * @param haze from 0 (clear) to 1 (no contrast left)
 * @param noise of the sensor, as a share of full brightness
 * @param glare from 0 to 1
 * @param spray from 0 to 1
 */
public record Conditions(
    long seed,
    double blur,
    double exposure,
    double haze,
    double noise,
    double glare,
    double spray) {
  public static Conditions clear(long seed) {
    return new Conditions(seed, 0.6, 1, 0, 0.006, 0, 0);
  }

  /** Difficulty 0 gives the conditions of a catalogue photo; 1 may give any defect. */
  public static Conditions random(double difficulty, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    return new Conditions(
        seed,
        random.nextDouble(0.5, 1) + 4.5 * difficulty * random.nextDouble(),
        Math.exp((0.2 + 0.7 * difficulty) * random.nextDouble(-1, 0.8)),
        (0.1 + 0.6 * difficulty) * random.nextDouble(),
        0.004 + (0.008 + 0.02 * difficulty) * random.nextDouble(),
        (0.25 + 0.75 * difficulty) * Math.max(0, random.nextDouble(-1, 1)),
        (0.1 + 0.9 * difficulty) * Math.max(0, random.nextDouble(-1, 1)));
  }

  public Conditions withBlur(double value) {
    return new Conditions(seed, value, exposure, haze, noise, glare, spray);
  }

  public Conditions withExposure(double value) {
    return new Conditions(seed, blur, value, haze, noise, glare, spray);
  }

  public Conditions withHaze(double value) {
    return new Conditions(seed, blur, exposure, value, noise, glare, spray);
  }

  public Conditions withNoise(double value) {
    return new Conditions(seed, blur, exposure, haze, value, glare, spray);
  }

  public Conditions withSpray(double value) {
    return new Conditions(seed, blur, exposure, haze, noise, glare, value);
  }
}
