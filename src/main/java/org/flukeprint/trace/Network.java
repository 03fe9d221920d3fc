package org.flukeprint.trace;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One of the ONNX networks in the jar. Any number of threads may run it, each on its own core. */
final class Network {
  private final OrtEnvironment environment;
  private final OrtSession session;

  Network(String name) {
    try (InputStream weights =
        Objects.requireNonNull(Network.class.getResourceAsStream(name + ".onnx"), name)) {
      environment = OrtEnvironment.getEnvironment();
      environment.setTelemetry(false);
      try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
        options.setIntraOpNumThreads(1);
        options.setInterOpNumThreads(1);
        // A plan is kept for each size of input, and photos come in any number of sizes.
        options.setMemoryPatternOptimization(false);
        session = environment.createSession(weights.readAllBytes(), options);
      }
    } catch (IOException | OrtException | LinkageError e) {
      throw new IllegalStateException(
          "ONNX Runtime could not load the " + name + " network on this computer: " + e, e);
    }
  }

  /** The planes of each output. An output that is a list of scores has planes of one value. */
  List<List<Plane>> run(Patch patch) {
    long[] shape = {1, Patch.CHANNELS, patch.height(), patch.width()};
    try (OnnxTensor input =
            OnnxTensor.createTensor(environment, FloatBuffer.wrap(patch.values()), shape);
        OrtSession.Result result = session.run(Map.of("pixels", input))) {
      return IntStream.range(0, result.size())
          .mapToObj(index -> planes((OnnxTensor) result.get(index)))
          .toList();
    } catch (OrtException e) {
      throw new IllegalStateException("A tracing network failed: " + e.getMessage(), e);
    }
  }

  private static List<Plane> planes(OnnxTensor output) {
    long[] shape = output.getInfo().getShape();
    int height = shape.length > 2 ? (int) shape[2] : 1;
    int width = shape.length > 2 ? (int) shape[3] : 1;
    FloatBuffer values = output.getFloatBuffer();
    List<Plane> planes = new ArrayList<>();
    while (values.hasRemaining()) {
      Plane plane = new Plane(width, height);
      values.get(plane.values());
      planes.add(plane);
    }
    return planes;
  }
}
