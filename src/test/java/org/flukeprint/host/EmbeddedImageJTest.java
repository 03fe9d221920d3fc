package org.flukeprint.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.Menus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.Menu;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.flukeprint.core.Failures;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.fiji.RenderedStudy;
import org.flukeprint.fiji.Screen;
import org.flukeprint.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in a Java of its own, since an ImageJ with windows cannot be taken out of one again. */
class EmbeddedImageJTest {
  @TempDir Path folder;

  @Test
  void theMenuTheToolsetAndTheRecorderWorkAndTheRecordingReplaysHeadless() throws IOException {
    Screen.assumeDisplay();
    Path study = RenderedStudy.make(folder, "a 1 A", "b 2 B", "query 1");
    OwnJava.run(
        folder,
        System.getProperty("java.class.path"),
        Session.class.getName(),
        folder.toString(),
        Path.of("").toAbsolutePath().toString());
    String recorded = Files.readString(folder.resolve("recorded.ijm"));
    Shell.assertContains(
        "run(\"Identify Fin\", \"feature=fin study=" + study + " candidates=5 window=true\");",
        recorded);
    Files.writeString(
        folder.resolve("replay.ijm"),
        "setBatchMode(true); open('query.png');\n"
            + recorded
            + "print('first ' + getResultString('individual', 0));");
    String printed = OwnJava.flukeprint(folder, "macro", "file=replay.ijm");
    Shell.assertContains("first A", printed);
    Shell.assertContains("People have placed 2 animals", printed);
  }

  /** What a user does in {@code flukeprint gui}. Arguments: the folder, and the project. */
  static final class Session {
    private Session() {}

    public static void main(String[] arguments) {
      System.setProperty("flukeprint.home", arguments[1]);
      Path folder = Path.of(arguments[0]);
      Thread user = new Thread(() -> use(folder));
      user.setUncaughtExceptionHandler(
          (thread, failure) -> {
            System.err.println(Failures.stackTrace(failure));
            Runtime.getRuntime().halt(1);
          });
      user.start();
      Main.main(
          new String[] {
            "gui", "study=" + folder.resolve("bay.study"), "file=" + folder.resolve("query.png")
          });
    }

    private static void use(Path folder) {
      Screen.await("the photo", () -> WindowManager.getCurrentImage() != null);
      Menu menu =
          (Menu)
              Menus.getImageJMenu("Plugins")
                  .getItem(Menus.getImageJMenu("Plugins").getItemCount() - 1);
      assertEquals(
          CommandEntry.all().stream()
              .map(CommandEntry::label)
              .filter(label -> !label.isEmpty())
              .sorted()
              .toList(),
          IntStream.range(0, menu.getItemCount())
              .mapToObj(index -> menu.getItem(index).getLabel())
              .toList());
      useToolset();

      Recorder recorder = new Recorder();
      choose("Identify Fin");
      try (Screen candidates = new Screen("Identify Fin - ")) {
        candidates.expect("query.png", "a.png");
      }
      choose("Browse Fin Catalogue");
      try (Screen catalogue = new Screen("Browse Fin Catalogue - ")) {
        catalogue.expect("Animals: 2");
      }
      Screen.await("the recording", () -> recorder.getText().contains("Browse Fin Catalogue"));
      OutputFiles.writeText(folder.resolve("recorded.ijm"), file -> file.write(recorder.getText()));
      new Screen("query.png").press(KeyEvent.VK_F7);
      Screen.await(
          "the next photo's row",
          () -> ResultsTable.getResultsTable().size() == 4 && !IJ.isMacro());
      assertEquals("a.png", ResultsTable.getResultsTable().getLabel(3));
      IJ.getInstance().quit();
    }

    private static void useToolset() {
      Screen photo = new Screen("query.png");
      photo.press(KeyEvent.VK_F1);
      Screen.await(
          "the ROI Manager",
          () ->
              RoiManager.getInstance() != null
                  && RoiManager.getInstance().getIndex("fin1-notch1") >= 0
                  && !IJ.isMacro());
      photo.press(KeyEvent.VK_F2);
      Screen.await(
          "a row",
          () ->
              ResultsTable.getResultsWindow() != null
                  && ResultsTable.getResultsTable().size() == 1
                  && !IJ.isMacro());
    }

    private static void choose(String label) {
      IJ.doCommand(label);
      new Screen(label).click("OK");
    }
  }
}
