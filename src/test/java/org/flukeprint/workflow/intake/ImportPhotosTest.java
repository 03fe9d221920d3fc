package org.flukeprint.workflow.intake;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flukeprint.core.CancelledException;
import org.flukeprint.core.Feature;
import org.flukeprint.core.Hashes;
import org.flukeprint.core.Progress;
import org.flukeprint.core.Quality;
import org.flukeprint.study.Merger;
import org.flukeprint.study.Sighting;
import org.flukeprint.study.SightingFacts;
import org.flukeprint.study.StoredPhoto;
import org.flukeprint.study.Study;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shared;
import org.flukeprint.testing.Shell;
import org.flukeprint.testing.TestJpeg;
import org.flukeprint.workflow.catalogue.FinPhoto;
import org.junit.jupiter.api.Test;

class ImportPhotosTest extends ImportFixture {
  @Test
  void anUntidyFolderIsTakenAsItIs() throws IOException {
    Path first = photo("a.jpg", 1);
    photo("copy/a.jpeg", 1);
    photo("sub folder/b.JPEG", 2);
    photo("._a.jpg", 3);
    Files.write(first.resolveSibling("a.png"), TestJpeg.encode(TestJpeg.noise(4, 8, 8), "png"));
    Files.write(first.resolveSibling("cut.jpg"), Arrays.copyOf(TestJpeg.of(5).bytes(), 1500));
    for (String name : List.of("a.CR2", "lone.nef", "c.heic", "Thumbs.db")) {
      Files.writeString(first.resolveSibling(name), "not a picture");
    }
    String messages =
        load(
            photos(),
            table(
                HEADER,
                "Sub Folder\\B.jpg,B,2020-01-01",
                "a.CR2,A,2020-01-02",
                "CUT.jpg,C,2020-01-03",
                "Gone.JPG,D,2020-01-04"));
    assertSightings(
        "a.jpg#1 A 2020-01-02",
        "a.png#1",
        "sub folder/b.JPEG#1 B 2020-01-01",
        "C 2020-01-03",
        "D 2020-01-04");
    assertEquals(
        Set.of("copy/a.jpeg", "a.CR2", "lone.nef", "c.heic", "cut.jpg", "CUT.jpg", "Gone.JPG"),
        skipped().keySet());
    assertContains("damaged", skipped().get("CUT.jpg"));
    assertContains("although their photo is missing or damaged: 2", messages);
  }

  @Test
  void accentsMatchHoweverTheyAreStoredInAReadOnlyFolder() {
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")),
        "Skipped: file names are not UTF-8 here.");
    File folder = photo("Bahi\u0301a/n\u0303 1.jpg", 1).getParent().toFile();
    folder.setWritable(false);
    try {
      load(photos(), table(HEADER, "Bahía/ñ 1.jpg,A,2020-01-01"));
    } finally {
      folder.setWritable(true);
    }
    assertEquals(Map.of(), skipped());
    assertEquals(1, facts().size());
  }

  @Test
  void aNameThatFitsSeveralPhotosIsNotGuessed() {
    photo("2019/IMG_1.jpg", 1);
    photo("2020/IMG_1.jpg", 2);
    load(
        photos(),
        table(
            HEADER,
            "IMG_1.jpg,A,2019-01-01",
            "D:\\Survey\\2020\\IMG_1,B,2020-01-01",
            "2021/IMG_1.jpg,C,2021-01-01"));
    assertSightings(
        "2019/IMG_1.jpg#1", "2020/IMG_1.jpg#1 B 2020-01-01", "A 2019-01-01", "C 2021-01-01");
    assertContains("several photos", skipped().get("IMG_1.jpg"));
  }

  @Test
  void theTablesDateWinsAndTheCameraFillsTheGaps() {
    photo("a.jpg", TestJpeg.of(1).taken("2000:01:01 00:05:00"));
    photo(
        "b.jpg",
        TestJpeg.of(2).taken("2020:01:01 23:59:00").artist("ab").southWest(42, 64).orientation(6));
    load(photos(), table(HEADER, "a.jpg,A,2020-05-05", "b.jpg,B,"));
    assertEquals(
        List.of(
            SightingFacts.on(LocalDate.of(2020, 5, 5)),
            new SightingFacts(
                Optional.of(LocalDate.of(2020, 1, 1)),
                Optional.of(LocalTime.of(23, 59)),
                "auto-20200101-235900",
                "ab",
                false,
                "",
                Map.of("latitude", "-42.5", "longitude", "-64.5"))),
        facts());
    assertEquals(32, (int) ask(study -> study.photos().all().get(1).width()));
  }

  @Test
  void aSecondAnimalGetsItsOwnSightingWhateverTheOrder() {
    photo("a.jpg", 1);
    load(photos(), table(HEADER, "a.jpg,A,2020-01-01", "a.jpg,B,2020-01-01", "a.jpg,A,2020-01-01"));
    assertContains("Several animals", ask(study -> study.photos().all().get(0).review()));
    load(table(HEADER, "a.jpg,B,2020-01-01", "a.jpg,A,2020-01-01"), "analyst=cd");
    assertSightings("a.jpg#1 A+A 2020-01-01", "a.jpg#0 B+B 2020-01-01");
  }

  @Test
  void theLatestTableCorrectsANameAndADate() {
    photo("a.jpg", 1);
    load(photos(), table(HEADER, "a.jpg,A,2020-01-01"));
    assertContains("Names changed: 1", load(tableAs("v2.csv", HEADER, "a.jpg,B,2020-01-02")));
    assertSightings("a.jpg#1 B 2020-01-02");
    load(tableAs("v3.csv", HEADER, "a.jpg,A,2020-01-01"));
    assertSightings("a.jpg#1 A 2020-01-01");
  }

  @Test
  void aClearedNameIsWithdrawn() {
    photo("a.jpg", 1);
    load(photos(), table(HEADER, "a.jpg,A,2020-01-01"));
    load(photos(), table(HEADER, "a.jpg,,2020-01-01"));
    assertSightings("a.jpg#1 2020-01-01");
  }

  @Test
  void twoDatesForOnePhotoAreFlagged() {
    photo("a.jpg", 1);
    assertContains(
        "second date", load(photos(), table(HEADER, "a.jpg,A,2020-01-01", "a.jpg,A,2021-01-01")));
    assertSightings("a.jpg#1 A 2020-01-01");
  }

  @Test
  void photosThatComeLaterJoinTheirRows() {
    String table =
        table(
            HEADER + ",quality",
            "a.jpg,A,2020-01-01,good",
            "a.jpg,B,2020-01-01,",
            "b.jpg,C,2020-01-01,");
    load(table);
    photo("a.jpg", 1);
    photo("b.jpg", TestJpeg.of(2).taken("2023:06:06 10:00:00"));
    assertContains("not joined", load(photos()));
    assertSightings(
        "a.jpg#1 A 2020-01-01", "a.jpg#0 B 2020-01-01", "b.jpg#1 2023-06-06", "C 2020-01-01");
    load(photos(), table);
    assertSightings("a.jpg#1 A 2020-01-01", "a.jpg#0 B 2020-01-01", "b.jpg#1 C 2020-01-01");
    assertEquals(
        Optional.of(Quality.GOOD),
        ask(
            study ->
                study
                    .grades()
                    .effective()
                    .get(study.sightings().inPhoto(study.photos().all().get(0)).get(0).id())
                    .quality()));
    assertChangesNothing(table);
  }

  @Test
  void movedPhotosAreRelinkedAndLostOnesKeepTheirRows() throws IOException {
    photo("a.jpg", 1);
    Path lost = photo("b.jpg", 2);
    String table = table(HEADER, "a.jpg,A,2020-01-01", "b.jpg,B,2020-01-01");
    load(photos(), table);
    Files.delete(lost);
    Path moved = Files.move(home.resolve("photos"), home.resolve("moved"));
    assertContains("found in a new place: 1", load("photos=" + moved, table));
    assertEquals(moved.resolve("a.jpg"), ask(study -> study.photos().all().get(0).file()));
    assertSightings("a.jpg#1 A 2020-01-01", "b.jpg#1 B 2020-01-01");
  }

  @Test
  void namesComeFromPathsAfterAPreview() {
    photo("007/20200101_1.jpg", 1);
    photo("B/20200101_1.jpg", 1);
    photo("loose.jpg", 2);
    String pattern = "pattern={individual}/{date}_*";
    assertContains("such as loose.jpg", Shell.succeed(command(photos(), pattern, "preview=true")));
    assertEquals(
        List.of("007", "B", ""), Csv.column(home.resolve("out/preview.csv"), "individual"));
    assertContains("no photo", Shell.refuse(command(photos(), "pattern={individual}-{date}")));
    assertFalse(Files.exists(study()));
    load(photos(), pattern);
    assertSightings(
        "007/20200101_1.jpg#1 007 2020-01-01", "007/20200101_1.jpg#0 B 2020-01-01", "loose.jpg#1");
  }

  @Test
  void keywordsNameAnimalsAndEditingThemMakesNoNewPhoto() {
    photo("a.jpg", TestJpeg.of(1).taken("2020:01:01 10:00:00").xmpKeywords("calm", "ID|A", "ID|B"));
    photo("b.jpg", TestJpeg.of(2).iptc(120, "C"));
    String keywords = "keywords=id|{individual};caption:{individual}";
    load(photos(), keywords);
    assertSightings("a.jpg#1 A 2020-01-01", "a.jpg#0 B 2020-01-01", "b.jpg#1 C");
    photo("a.jpg", TestJpeg.of(1).taken("2020:01:01 10:00:00").xmpKeywords("ID|D"));
    load(photos(), keywords);
    assertSightings("a.jpg#1 D 2020-01-01", "b.jpg#1 C");
    String edited = assertDoesNotThrow(() -> Hashes.sha256(home.resolve("photos/a.jpg")));
    boolean accepted = ask(study -> study.photos().all().get(0).isContent(edited));
    assertTrue(accepted);
    StoredPhoto stored = ask(study -> study.photos().all().get(0));
    assertEquals(stored.width(), new FinPhoto(stored, Optional.empty()).read().width());
  }

  @Test
  void anotherPictureInAKnownFileIsANewPhoto() {
    photo("a.jpg", TestJpeg.of(1).taken("2020:01:01 10:00:00"));
    load(photos());
    photo("a.jpg", TestJpeg.of(2).taken("2021:01:01 11:00:00"));
    assertContains("another picture", load(photos()));
    assertSightings("a.jpg#1 2020-01-01", "a.jpg#1 2021-01-01");
  }

  @Test
  void aCancelledImportKeepsItsPhotosAndResumes() {
    IntStream.range(0, 40).forEach(seed -> photo(seed + ".jpg", seed));
    ImportOptions options =
        ImportOptions.of(Optional.of(home.resolve("photos")), Optional.empty(), Feature.FIN);
    assertThrows(
        CancelledException.class,
        () ->
            Importer.run(
                study(),
                options,
                home,
                (task, done, total) -> {
                  if (task.equals("Importing photos") && done == 30) {
                    throw new CancelledException();
                  }
                }));
    assertEquals(25, facts().size());
    assertContains("New photos: 15", load(photos()));
  }

  @Test
  void shardsMergeIntoTheWholeImport() {
    List<String> lines =
        new ArrayList<>(
            List.of(HEADER, "gone.jpg,G,", "copy.jpg,B,", ",H,2020-01-01", ",H,2020-01-01"));
    photo("copy.jpg", TestJpeg.of(0).taken("2020:01:01 10:00:00"));
    for (int i = 0; i < 6; i++) {
      photo(i + ".jpg", TestJpeg.of(i).taken("2020:01:01 10:" + i + "0:00"));
      lines.add(i + ".jpg,A" + i + ",");
    }
    String table = table(lines.toArray(String[]::new));
    load(photos(), table);
    int total = 0;
    try (Study merged = Study.openOrCreate(home.resolve("merged.study"))) {
      for (int shard = 1; shard <= 3; shard++) {
        Path file = home.resolve(shard + ".study");
        Shell.succeed("import", "study=" + file, photos(), table, "shard=" + shard + "/3");
        try (Study part = Study.open(file)) {
          total += part.sightings().all().size();
          assertEquals(List.of(), Merger.merge(merged, part, Progress.SILENT));
        }
      }
      Encounters.derive(merged);
      Function<Study, Object> byKey =
          study ->
              study.sightings().all().stream()
                  .collect(Collectors.toMap(Sighting::key, Sighting::facts));
      assertEquals(ask(byKey), byKey.apply(merged));
    }
    assertEquals(facts().size(), total);
    assertContains("from 1 to n", Shell.refuse(command(photos(), "shard=0/3")));
  }

  @Test
  void theSharksArriveWithTheirDates() {
    load(
        "photos=" + Shared.path("photos/sharks/images"),
        "table=" + Shared.path("photos/sharks/labels.csv"));
    assertEquals(160, facts().size());
    assertEquals(Map.of(), skipped());
    assertEquals(
        99,
        Csv.column(home.resolve("out/import-notes.csv"), "event").stream()
            .filter("undated"::equals)
            .count());
  }
}
