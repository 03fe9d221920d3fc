package org.flukeprint.simulate;

import java.util.SplittableRandom;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Side;

/**
 * How an animal stands to the camera. Angles are in degrees.
 *
 * @param side in view; flukes ignore it
 * @param size a fin's height or the span of flukes, in pixels, when seen square on
 * @param tilt in the plane of the picture
 * @param yaw about the vertical: 0 is square on, 90 edge on
 * @param pitch leaning towards or away from the camera
 * @param hidden the share under water: of a fin's height from the base; of the span of flukes from
 *     the right tip or, if negative, the left
 */
public record Pose(Side side, double size, double tilt, double yaw, double pitch, double hidden) {
  public static Pose squareOn(double size) {
    return new Pose(Side.LEFT, size, 0, 0, 0, 0);
  }

  /** Difficulty 0 is the pose of a catalogue photo; 1 may be small, steep and half hidden. */
  public static Pose random(Feature feature, double difficulty, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean fin = feature == Feature.FIN;
    double hidden = random.nextDouble() < 0.5 * difficulty ? random.nextDouble(0.1, 0.5) : 0;
    return new Pose(
        random.nextBoolean() ? Side.LEFT : Side.RIGHT,
        (fin ? 260 : 640)
            * random.nextDouble(0.85, 1.25)
            * (1 - 0.7 * difficulty * random.nextDouble()),
        (10 + 15 * difficulty) * random.nextDouble(-1, 1),
        (20 + 45 * difficulty) * random.nextDouble(-1, 1),
        (10 + 20 * difficulty) * random.nextDouble(-1, 1),
        fin || random.nextBoolean() ? hidden : -hidden);
  }

  public Pose withSide(Side value) {
    return new Pose(value, size, tilt, yaw, pitch, hidden);
  }

  public Pose withSize(double value) {
    return new Pose(side, value, tilt, yaw, pitch, hidden);
  }

  public Pose withTilt(double value) {
    return new Pose(side, size, value, yaw, pitch, hidden);
  }

  public Pose withYaw(double value) {
    return new Pose(side, size, tilt, value, pitch, hidden);
  }

  public Pose withHidden(double value) {
    return new Pose(side, size, tilt, yaw, pitch, value);
  }
}
