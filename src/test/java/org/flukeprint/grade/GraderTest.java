package org.flukeprint.grade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.flukeprint.core.Box;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Point;
import org.flukeprint.core.Quality;
import org.flukeprint.core.Side;
import org.flukeprint.photo.Photo;
import org.flukeprint.simulate.Animal;
import org.flukeprint.simulate.BodyType;
import org.flukeprint.simulate.Conditions;
import org.flukeprint.simulate.Mark;
import org.flukeprint.simulate.Pose;
import org.flukeprint.simulate.Shot;
import org.flukeprint.trace.Edge;
import org.flukeprint.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraderTest {
  private static final Pose SQUARE = Pose.squareOn(240);
  private static final Conditions CLEAR = Conditions.clear(2);
  private static final Animal CLEAN = Animal.clean(BodyType.FALCATE, 1);
  private static final Animal NOTCHED =
      CLEAN.with(Mark.of(Mark.Kind.V, 0.3, 0.04)).with(Mark.of(Mark.Kind.U, 0.55, 0.03));
  private static final Animal RAGGED =
      NOTCHED.with(Mark.of(Mark.Kind.TEAR, 0.72, 0.09)).with(Mark.of(Mark.Kind.V, 0.16, 0.03));

  private static Assessment assess(Animal animal, Pose pose, Conditions conditions) {
    Shot shot = Shot.crop(animal, pose, conditions);
    return Grader.assess(Photo.of(shot.image()), shot.trace());
  }

  /**
   * Each step is no better than the one before, and the last is poor, with this criterion among the
   * reasons.
   */
  private static void assertDeclines(
      Criterion reason, DoubleFunction<Assessment> spoil, double... amounts) {
    List<Assessment> series = Arrays.stream(amounts).mapToObj(spoil).toList();
    assertTrue(
        series.get(0).quality().atLeast(Quality.GOOD), series.get(0).measurements().toString());
    for (int i = 1; i < amounts.length; i++) {
      Measurements before = series.get(i - 1).measurements();
      Measurements after = series.get(i).measurements();
      assertTrue(
          before.quality().atLeast(after.quality()) && after.score() <= before.score() + 0.01,
          before + " then " + after);
    }
    Measurements worst = series.get(amounts.length - 1).measurements();
    assertEquals(Quality.POOR, worst.quality());
    assertTrue(worst.score(reason) < 0.5, worst.toString());
  }

  @Test
  void blurNeverRaisesQuality() {
    assertDeclines(
        Criterion.FOCUS,
        blur -> assess(NOTCHED, SQUARE, CLEAR.withBlur(blur)),
        0.5,
        1,
        1.5,
        2.5,
        4,
        8,
        14);
  }

  @Test
  void turningNeverRaisesQuality() {
    assertDeclines(
        Criterion.ANGLE, yaw -> assess(NOTCHED, SQUARE.withYaw(yaw), CLEAR), 0, 20, 40, 55, 70, 80);
  }

  @Test
  void coverNeverRaisesQuality() {
    assertDeclines(
        Criterion.VISIBLE,
        share -> assess(CLEAN, SQUARE.withHidden(share), CLEAR),
        0,
        0.1,
        0.25,
        0.4,
        0.6,
        0.8);
    assertDeclines(
        Criterion.VISIBLE,
        spray -> assess(NOTCHED, SQUARE, CLEAR.withSpray(spray)),
        0,
        0.2,
        0.8,
        1.1);
  }

  @Test
  void shrinkingNeverRaisesQuality() {
    assertDeclines(
        Criterion.SIZE,
        size -> assess(NOTCHED, SQUARE.withSize(size), CLEAR),
        400,
        240,
        150,
        90,
        40,
        12);
  }

  @Test
  void badLightFailsThePhoto() {
    assertDeclines(
        Criterion.CONTRAST, haze -> assess(NOTCHED, SQUARE, CLEAR.withHaze(haze)), 0, 0.6, 0.95);
    assertDeclines(
        Criterion.EXPOSURE,
        light -> assess(NOTCHED, SQUARE, CLEAR.withExposure(light)),
        1,
        0.4,
        0.1);
  }

  @ParameterizedTest
  @EnumSource(BodyType.class)
  void marksDoNotChangeQuality(BodyType type) {
    for (int seed = 0; seed < 3; seed++) {
      Pose pose = Pose.random(type.feature(), 0, seed);
      Conditions conditions = Conditions.clear(seed).withBlur(0.6 + seed);
      Assessment clean = assess(Animal.clean(type, seed), pose, conditions);
      Assessment marked = assess(Animal.marked(type, seed), pose, conditions);
      assertEquals(clean.quality(), marked.quality());
      assertEquals(clean.measurements().score(), marked.measurements().score(), 0.05);
    }
  }

  @Test
  void mildDegradationKeepsDistinctivenessOrMakesItUnknown() {
    Map.of(
            CLEAN,
            Distinctiveness.NONE,
            CLEAN.with(Mark.of(Mark.Kind.U, 0.4, 0.02)),
            Distinctiveness.SLIGHT,
            NOTCHED,
            Distinctiveness.MODERATE,
            RAGGED,
            Distinctiveness.HIGH)
        .forEach(
            (animal, word) -> {
              assertEquals(word, assess(animal, SQUARE, CLEAR).distinctiveness());
              for (Assessment degraded :
                  List.of(
                      assess(animal, SQUARE, CLEAR.withBlur(2.2)),
                      assess(animal, SQUARE.withYaw(35), CLEAR),
                      assess(animal, SQUARE.withSize(100), CLEAR),
                      assess(animal, SQUARE.withHidden(0.4), CLEAR),
                      assess(
                          animal, SQUARE.withSide(Side.RIGHT).withTilt(15), CLEAR.withHaze(0.4)))) {
                assertTrue(
                    Set.of(word, Distinctiveness.UNKNOWN).contains(degraded.distinctiveness()),
                    word + " became " + degraded);
              }
            });
  }

  @Test
  void pictureThatCouldHideMarksNeverCallsAFinClean() {
    assertEquals(
        Distinctiveness.UNKNOWN, assess(CLEAN, SQUARE, CLEAR.withBlur(2.4)).distinctiveness());
    assertEquals(
        Distinctiveness.UNKNOWN, assess(RAGGED, SQUARE, CLEAR.withBlur(7)).distinctiveness());
  }

  @Test
  void measuresBlurInPixels() {
    assertEquals(2, assess(CLEAN, SQUARE, CLEAR.withBlur(2)).measurements().blur(), 0.2);
  }

  @Test
  void namesTheVisiblePart() {
    Animal whale = Animal.clean(BodyType.HUMPBACK, 4);
    Pose flukes = Pose.squareOn(500);
    assertEquals(Extent.WHOLE, assess(whale, flukes, CLEAR).extent());
    assertEquals(Extent.LEFT, assess(whale, flukes.withHidden(0.55), CLEAR).extent());
    assertEquals(Extent.RIGHT, assess(whale, flukes.withHidden(-0.4), CLEAR).extent());
    assertEquals(Extent.UPPER, assess(CLEAN, SQUARE.withHidden(0.4), CLEAR).extent());
  }

  @Test
  void hiddenTopMakesAFinPartialAndItsNotchesUnseen() {
    Shot shot = Shot.crop(NOTCHED, SQUARE, CLEAR);
    Trace whole = shot.trace();
    int size = whole.trailing().size();
    float[] x = new float[size];
    float[] y = new float[size];
    float[] confidence = new float[size];
    boolean[] hidden = new boolean[size];
    for (int i = 0; i < size; i++) {
      x[i] = (float) whole.trailing().x(i);
      y[i] = (float) whole.trailing().y(i);
      confidence[i] = 1;
      hidden[i] = i < 0.45 * size;
    }
    Assessment covered =
        Grader.assess(
            Photo.of(shot.image()),
            new Trace(
                Feature.FIN,
                Side.LEFT,
                whole.box(),
                new Edge(x, y, confidence, hidden),
                whole.leading(),
                Optional.empty(),
                1));
    assertEquals(Grade.of(Quality.POOR, Extent.PARTIAL, Distinctiveness.UNKNOWN), covered.grade());
    assertEquals(1, covered.damage().notches().size());
  }

  @Test
  void tallFinIsSquareOnOnceTheStudySaysSo() {
    Shot shot = Shot.crop(Animal.clean(BodyType.TALL, 1), SQUARE, CLEAR);
    assertTrue(
        Grader.assess(Photo.of(shot.image()), shot.trace(), FinShape.TALL)
            .quality()
            .atLeast(Quality.GOOD));
  }

  @Test
  void anyScribbleGetsAFiniteGrade() {
    Photo photo = Photo.of(Shot.crop(CLEAN, Pose.squareOn(60), CLEAR).image());
    Random random = new Random(1);
    for (int i = 0; i < 150; i++) {
      List<Point> points =
          Stream.generate(
                  () -> new Point(random.nextInt(12) * 10 - 10, random.nextInt(12) * 10 - 10))
              .limit(1 + i % 7)
              .toList();
      Edge leading =
          i % 3 == 0
              ? Edge.EMPTY
              : Edge.through(List.of(points.get(0), points.get(i % points.size())));
      Optional<Point> notch =
          Optional.of(points.get(i % points.size())).filter(point -> random.nextBoolean());
      Assessment assessment =
          Grader.assess(
              photo,
              new Trace(
                  i % 2 == 0 ? Feature.FIN : Feature.FLUKE,
                  Side.LEFT,
                  Box.around(points),
                  Edge.through(points),
                  leading,
                  notch,
                  1));
      assertFalse(assessment.toString().matches(".*(NaN|Infinity).*"), assessment.toString());
    }
  }

  @Test
  void individualIsGradedFromItsBestPhotos() {
    Grade best = Grade.of(Quality.EXCELLENT, Extent.WHOLE, Distinctiveness.MODERATE);
    Grade worse = Grade.of(Quality.FAIR, Extent.WHOLE, Distinctiveness.NONE);
    Grade blind = Grade.of(Quality.POOR, Extent.WHOLE, Distinctiveness.UNKNOWN);
    assertEquals(
        Optional.of(Distinctiveness.MODERATE),
        IndividualGrade.of(List.of(worse, worse, blind, best)));
    assertEquals(Optional.of(Distinctiveness.UNKNOWN), IndividualGrade.of(List.of(blind)));
    assertEquals(Optional.empty(), IndividualGrade.of(List.of(Grade.UNGRADED)));
  }
}
