package org.flukeprint.fiji.widget;

import ij.plugin.frame.Recorder;
import java.util.List;
import java.util.StringJoiner;

/** Writes a command into ImageJ's recorder, in the form in which Fiji records SciJava commands. */
public final class MacroLine {
  private MacroLine() {}

  /** Keys and values alternate. Does nothing unless the recorder is on. */
  public static void record(String command, List<String> options) {
    if (!Recorder.record) {
      return;
    }
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i < options.size(); i += 2) {
      String value = options.get(i + 1);
      line.add(
          options.get(i) + "=" + (value.matches("[^\\s\\['&]\\S*") ? value : "[" + value + "]"));
    }
    String quoted = line.toString().replace("\\", "\\\\").replace("\"", "\\\"");
    Recorder.recordString(
        (Recorder.scriptMode() ? "IJ." : "") + "run(\"" + command + "\", \"" + quoted + "\");\n");
  }
}
