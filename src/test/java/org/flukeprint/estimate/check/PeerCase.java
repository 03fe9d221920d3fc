package org.flukeprint.estimate.check;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.flukeprint.estimate.inp.FileKeys;
import org.flukeprint.estimate.inp.HistoriesFile;
import org.flukeprint.history.Histories;
import org.flukeprint.testing.Shared;

/** A reference case's histories, and the tests that another program ran on them. */
public record PeerCase(Histories histories, JsonObject expected) {
  private static final Map<String, String> CLOSED_FILES =
      Map.of(
          "carothers-taxicabs",
          "Carothers Scheme A.inp",
          "commerson-dolphin",
          "by-day.inp",
          "edwards-eberhardt",
          "data.inp",
          "guiana-dolphin-2002",
          "botos_2002.inp",
          "guiana-dolphin-2011",
          "botos_2011.inp");

  public static PeerCase of(String name, String file, String program) {
    Path folder = Shared.path("capture-recapture/" + name);
    try {
      JsonObject tests =
          JsonParser.parseString(Files.readString(folder.resolve("expected.json")))
              .getAsJsonObject()
              .getAsJsonObject("tests");
      String key =
          tests.keySet().stream()
              .filter(each -> each.startsWith(program))
              .findFirst()
              .orElseThrow();
      return new PeerCase(
          HistoriesFile.read(folder.resolve(file), FileKeys.NONE).histories(),
          tests.getAsJsonObject(key));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The cases that secr and Rcapture analysed as closed populations. */
  public static List<PeerCase> closed() {
    return new TreeMap<>(CLOSED_FILES)
        .entrySet().stream().map(entry -> of(entry.getKey(), entry.getValue(), "secr")).toList();
  }
}
