package org.flukeprint.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.flukeprint.core.OutputFiles;
import org.flukeprint.core.Quality;
import org.flukeprint.core.Words;
import org.flukeprint.fiji.RenderedStudy;
import org.flukeprint.simulate.Shot;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs every macro in macros/, headless. {@link EmbeddedImageJTest} runs the toolset. */
class ExampleMacrosTest {
  private static final Path MACROS = Path.of("macros").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void noMacroGoesUntested() throws IOException {
    try (Stream<Path> files = Files.walk(MACROS)) {
      assertEquals(
          Set.of("Grade_Folder.ijm", "Run_Season.ijm", "Compare_Certainties.ijm", "Flukeprint.ijm"),
          files
              .filter(Files::isRegularFile)
              .map(file -> file.getFileName().toString())
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void gradingAFolderGoesOnPastADamagedPhoto() throws IOException {
    save(RenderedStudy.shot(1, 0), "day one/marked.JPG");
    Files.writeString(folder.resolve("my photos/broken.jpg"), "not a photo");
    Files.writeString(folder.resolve("my photos/notes.txt"), "not a photo either");
    run("Grade_Folder.ijm", "my photos|out");
    List<Map<String, String>> rows = results("out/grades.csv");
    assertEquals(
        List.of("broken.jpg", "day one/marked.JPG"),
        rows.stream().map(row -> row.get("photo")).toList());
    assertEquals(List.of("0", "NaN"), List.of(rows.get(0).get("fin"), rows.get(0).get("notches")));
    assertFalse(rows.get(0).get("problem").isBlank());
    assertTrue(
        Words.find(Quality.class, rows.get(1).get("quality")).orElseThrow().atLeast(Quality.GOOD));
    assertTrue(Integer.parseInt(rows.get(1).get("notches")) > 0);
  }

  @Test
  void aSeasonRunsAndItsCertaintiesAreCompared() throws IOException {
    StringBuilder table = new StringBuilder("photo,date\n");
    for (int day = 0; day < 2; day++) {
      for (int animal = 1 + day; animal <= 4 + day; animal++) {
        String name = day + "-" + animal + ".jpg";
        save(RenderedStudy.shot(animal, day), name);
        table.append(name).append(",2020-06-0").append(day + 1).append('\n');
      }
    }
    Files.writeString(folder.resolve("dates.csv"), table);
    run("Run_Season.ijm", "my photos|dates.csv|out");
    assertEquals("done\n", Files.readString(folder.resolve("out/status.txt")));
    assertEquals(5, Csv.read(folder.resolve("out/catalogue.csv")).size());
    run("Compare_Certainties.ijm", "out/season.study|compared");
    List<Map<String, String>> rows = results("compared/certainties.csv");
    assertEquals(
        List.of("certain", "likely", "possible"),
        rows.stream().map(row -> row.get("certainty")).toList());
    // Chapman's estimate from 4 and 4 animals, with 3 in common.
    assertEquals(5.25, Double.parseDouble(rows.get(2).get("estimate")), 0.3);
  }

  @Test
  void commandsThatOpenAWindowSayWhatThereIsToDoAndLetTheMacroGoOn() throws IOException {
    RenderedStudy.make(folder, "a 1 A", "b 1");
    Files.writeString(
        folder.resolve("windows.ijm"),
        Stream.of(
                "Annotate Fin Photos",
                "Grade Fins Blind",
                "Review Fin Matches",
                "Browse Fin Catalogue")
            .map(label -> "run('" + label + "', 'study=bay.study analyst=reviewer');")
            .collect(Collectors.joining("\n")));
    String printed = OwnJava.flukeprint(folder, "macro", "file=windows.ijm");
    Stream.of(
            "2 photos to annotate",
            "reviewer has 2 of 2 fins left",
            "Run Propose Fin Matches for 1 unnamed fin",
            "placed 1 animal",
            "no display")
        .forEach(text -> Shell.assertContains(text, printed));
  }

  @Test
  void theOpenImageIsMeasuredInItsOwnUnitAtEveryDepth() throws IOException {
    save(RenderedStudy.shot(1, 0), "a.jpg");
    Files.writeString(
        folder.resolve("depths.ijm"),
        """
        setBatchMode(true);
        open("my photos/a.jpg");
        run("Grade Fin Photo");
        setVoxelSize(0.1, 0.1, 1, "cm");
        run("8-bit");
        run("Grade Fin Photo");
        run("16-bit");
        run("Grade Fin Photo");
        run("Trace Trailing Edge");
        setResult("overlay", 2, Overlay.size);
        saveAs("Results", "depths.csv");
        """);
    OwnJava.flukeprint(folder, "macro", "file=depths.ijm");
    List<Map<String, String>> rows = results("depths.csv");
    assertEquals(List.of("pixel", "cm", "cm"), rows.stream().map(row -> row.get("unit")).toList());
    for (Map<String, String> calibrated : rows.subList(1, 3)) {
      assertEquals(
          Double.parseDouble(rows.get(0).get("size")) / 10,
          Double.parseDouble(calibrated.get("size")),
          2);
    }
    assertEquals(rows.get(1).get("notch_area"), rows.get(2).get("notch_area"));
    assertTrue(Double.parseDouble(rows.get(2).get("overlay")) > 4);
  }

  /** ImageJ saves its row numbers in a column without a name. */
  private List<Map<String, String>> results(String name) throws IOException {
    return Csv.read(
        Files.writeString(
            folder.resolve("numbered.csv"),
            "row" + Files.readString(folder.resolve(name)).strip()));
  }

  private void run(String macro, String argument) throws IOException {
    OwnJava.flukeprint(folder, "macro", "file=" + MACROS.resolve(macro), "argument=" + argument);
  }

  private void save(Shot shot, String name) {
    OutputFiles.write(
        folder.resolve("my photos").resolve(name),
        stream -> ImageIO.write(shot.image(), "jpeg", stream));
  }
}
