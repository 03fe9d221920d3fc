package org.flukeprint.history;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flukeprint.core.Distinctiveness;
import org.flukeprint.core.Extent;
import org.flukeprint.core.Quality;
import org.flukeprint.estimate.inp.FileKeys;
import org.flukeprint.estimate.inp.HistoriesFile;
import org.flukeprint.grade.Grade;
import org.flukeprint.study.SightingFacts;
import org.flukeprint.study.Study;
import org.flukeprint.testing.Csv;
import org.flukeprint.testing.Shell;
import org.flukeprint.testing.StudyMaker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoriesCommandTest {
  @TempDir Path folder;
  private Study study;
  private StudyMaker maker;

  @BeforeEach
  void open() {
    study = Study.openOrCreate(folder.resolve("a.study"));
    maker = new StudyMaker(study);
  }

  @AfterEach
  void close() {
    study.close();
  }

  private String[] line(String... keys) {
    return Stream.concat(
            Stream.of("histories", "study=" + study.file(), "out=" + folder), Stream.of(keys))
        .toArray(String[]::new);
  }

  private List<String> histories(String... keys) {
    Shell.succeed(line(keys));
    return Csv.read(folder.resolve("histories.csv")).stream()
        .map(row -> row.get("individual") + " " + row.get("ch"))
        .toList();
  }

  private List<String> intervals() {
    return Csv.column(folder.resolve("occasions.csv"), "interval");
  }

  private String spans(String table) throws IOException {
    return "occasions=" + Files.writeString(folder.resolve("spans.csv"), table);
  }

  @Test
  void aYearWithoutASurveyLengthensTheInterval() {
    maker.named("007", "2018-12-31");
    maker.named("7", "2019-01-01");
    maker.named("007", "2021-06-01");
    assertEquals(List.of("007 101", "7 010"), histories("occasions=year"));
    assertEquals(List.of("1", "2", ""), intervals());
    assertEquals(
        List.of(1.0, 2.0),
        HistoriesFile.read(folder.resolve("histories.inp"), FileKeys.NONE)
            .histories()
            .design()
            .intervals());
  }

  @Test
  void aSeasonOverNewYearIsNotTakenForTwoYears() {
    Stream.of("2019-11-05", "2019-12-05", "2020-02-05").forEach(date -> maker.named("A", date));
    assertEquals(List.of("A 111"), histories());
    assertEquals(List.of("1", "2", ""), intervals());
  }

  @Test
  void bothEndDaysAreInsideASpanAndPrimariesJoinSecondaries() throws IOException {
    maker.named("first", "2019-06-01");
    long late = maker.named("last", "2019-06-10");
    study
        .sightings()
        .update(
            late,
            new SightingFacts(
                Optional.of(LocalDate.of(2019, 6, 10)),
                Optional.of(LocalTime.of(23, 59)),
                "",
                "",
                false,
                "",
                Map.of()));
    maker.named("outside", "2019-06-11");
    maker.named("first", "2021-07-10");
    String key =
        spans(
            "primary,occasion,start,end,effort\n"
                + "2019,1,2019-06-01,2019-06-10,3\n"
                + "2019,2,2019-07-01,2019-07-10,2\n"
                + "2020,1,2020-06-01,2020-06-10,0\n"
                + "2021,1,2021-06-01,2021-06-10,1\n"
                + "2021,2,2021-07-01,2021-07-10,1\n");
    assertEquals(List.of("first 1001", "last 1000"), histories(key));
    assertEquals(List.of("0", "2", "0", ""), intervals());
    assertEquals(
        List.of("2019", "2021"),
        HistoriesFile.read(folder.resolve("histories.inp"), FileKeys.NONE)
            .histories()
            .design()
            .primaryNames());
    assertEquals(List.of("outside"), Csv.column(folder.resolve("left-out.csv"), "individual"));
  }

  @Test
  void refusesBadSpansByRow() throws IOException {
    maker.named("A", "2019-06-01");
    assertContains(
        "row 3",
        Shell.refuse(line(spans("start,end\n2019-06-01,2019-06-10\n2019-06-10,2019-06-20\n"))));
    assertContains(
        "before its start", Shell.refuse(line(spans("start,end\n2019-06-11,2019-06-10\n"))));
    assertContains("'yaer' is not", Shell.refuse(line("occasions=yaer")));
  }

  @Test
  void qualityFiltersPhotosAndDistinctivenessAnimals() {
    study
        .grades()
        .give(
            maker.named("marked", "2020-01-01"),
            Grade.of(Quality.EXCELLENT, Extent.WHOLE, Distinctiveness.HIGH),
            "");
    study
        .grades()
        .give(
            maker.named("marked", "2020-01-02"),
            Grade.of(Quality.FAIR, Extent.WHOLE, Distinctiveness.NONE),
            "");
    study
        .grades()
        .give(
            maker.named("marked", "2020-01-03"),
            Grade.of(Quality.POOR, Extent.WHOLE, Distinctiveness.HIGH),
            "");
    study
        .grades()
        .give(
            maker.named("clean", "2020-01-01"),
            Grade.of(Quality.GOOD, Extent.WHOLE, Distinctiveness.NONE),
            "");
    maker.named("ungraded", "2020-01-03");
    maker.named("undated", "");
    assertEquals(List.of("marked 110", "ungraded 001"), histories());
    assertEquals(
        List.of("clean 100", "marked 100", "ungraded 001"),
        histories("quality=good", "distinctiveness=none"));
    String said = Shell.succeed(line());
    assertContains("1 ungraded sighting passed", said);
    assertContains("1 (no date)", said);
    assertContains("leaves out 1 named animal", said);
  }

  @Test
  void extraColumnsGiveGroupsCovariatesStatesAndLosses() {
    maker.named("A", "2020-01-01", "Sex", "F", "length", "2", "site", "north");
    maker.named("A", "2020-01-02", "length", "3", "site", "south", "lost", "yes");
    maker.named("B", "2020-01-02", "length", "1.5", "site", "north");
    assertEquals(
        List.of("A AB", "B 0A"), histories("groups=sex", "covariates=length", "states=site"));
    assertEquals(
        Map.of("individual", "A", "ch", "AB", "freq", "-1", "group", "F", "length", "2.5"),
        Csv.read(folder.resolve("histories.csv")).get(0));
    assertContains("more than one value", Shell.refuse(line("groups=site")));
    assertContains("no column 'age'", Shell.refuse(line("groups=age")));
  }

  @Test
  void saysWhyNothingIsLeft() {
    maker.sighting("2020-01-01");
    assertContains("1 (unnamed", Shell.refuse(line()));
  }
}
