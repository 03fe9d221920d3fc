package org.flukeprint.testing;

import org.flukeprint.simulate.Animal;
import org.flukeprint.simulate.BodyType;
import org.flukeprint.simulate.Pose;
import org.flukeprint.simulate.Retracing;
import org.flukeprint.trace.Trace;

/** Traces of rendered animals in random good poses, with a tracer's errors. */
public final class RenderedEdges {
  private RenderedEdges() {}

  public static Animal dolphin(int number) {
    return Animal.marked(BodyType.FALCATE, 500 + number);
  }

  public static Trace of(Animal animal, long seed) {
    return of(animal, Pose.random(animal.type().feature(), 0, seed), seed);
  }

  public static Trace of(Animal animal, Pose pose, long seed) {
    return Retracing.withErrors(animal.seenIn(pose).trace(), 0, seed);
  }
}
