package org.flukeprint.grade;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemeTest {
  @TempDir Path folder;

  @Test
  void papersNumberTheirGradesInOppositeDirections() {
    assertEquals(Quality.POOR, Schemes.find("ashe").quality("1"));
    assertEquals(Quality.EXCELLENT, Schemes.find("friday").quality("1.0"));
    assertEquals(Quality.POOR, Schemes.find("Friday").quality("3\u2212"));
    assertEquals(Quality.FAIR, Schemes.find("boys").quality("3"));
    assertEquals(Distinctiveness.HIGH, Schemes.find("urian").distinctiveness("d1"));
    assertEquals(Distinctiveness.SLIGHT, Schemes.find("boys").distinctiveness("D1"));
  }

  @Test
  void writesTheFirstCodeOfAWord() {
    Scheme ashe = Schemes.find("ashe");
    assertEquals(
        List.of("3", "3", "unknown"),
        Stream.of(Quality.EXCELLENT, Quality.GOOD, Distinctiveness.UNKNOWN)
            .map(ashe::codeOf)
            .toList());
    assertEquals(Quality.GOOD, ashe.quality("3"));
    assertEquals(Quality.EXCELLENT, ashe.quality("excellent"));
  }

  @Test
  void everyPresetCanBeWrittenAndReadBack() {
    for (String name : List.of("ashe", "boys", "friday", "urian")) {
      Scheme preset = Schemes.find(name);
      assertEquals(
          preset.codes(),
          Schemes.find(preset.table().writeCsv(folder.resolve(name + ".csv")).toString()).codes());
    }
  }

  @Test
  void neverGuessesACode() {
    assertContains(
        "scheme=",
        assertThrows(BadInputException.class, () -> Scheme.WORDS.quality("1")).getMessage());
    assertContains(
        "3+, 3-",
        assertThrows(BadInputException.class, () -> Schemes.find("friday").quality("3"))
            .getMessage());
  }

  @Test
  void namesTheRowOfAWrongWord() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lab.csv"), "aspect,code,word\nquality,A,good\nquality,B,high\n");
    assertContains(
        "row 3",
        assertThrows(BadInputException.class, () -> Schemes.find(file.toString())).getMessage());
  }
}
