package org.flukeprint.table;

import static org.flukeprint.testing.Shell.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.flukeprint.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
  private static LocalDate first(String... texts) {
    return Dates.among(List.of(texts), Optional.empty(), "Say which.").parse(texts[0]).date();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-03-04",
        "2021/3/4",
        "20210304",
        "2021:03:04 23:59:00",
        "2021-03-04T23:59:59-08:00",
        "2021-03-04T00:10Z",
        "20210304_101500",
        "4-Mar-21",
        "04MAR2021",
        "March 4th, 2021",
        "Thursday, 4 March 2021 2:05 PM",
        "4 de marzo de 2021",
        "4. März 2021",
        "2021-Mar-04",
        "44259",
        "44259,75",
        "2021年3月4日"
      })
  void clearSpellingsNeedNoHelp(String text) {
    assertEquals(LocalDate.of(2021, 3, 4), first(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021",
        "2021-03",
        "March 2021",
        "Mar 21",
        "2021-02-30",
        "13/13/2021",
        "3/4",
        "0021-03-04",
        "9999-01-01",
        "1-2-3",
        "4 jui 2021",
        "2021-03-04 25:00",
        "1234567",
        "03/2021",
        "3.2021"
      })
  void partialAndImpossibleDatesAreRefused(String text) {
    assertContains(
        "is not a", assertThrows(BadInputException.class, () -> first(text)).getMessage());
  }

  @Test
  void otherDatesSettleTheOrderOrNothingDoes() {
    assertEquals(LocalDate.of(2021, 4, 3), first("03/04/2021", "25/04/2021"));
    assertEquals(LocalDate.of(1998, 3, 4), first("3/4/98", "4/25/98"));
    assertEquals(LocalDate.of(2021, 3, 3), first("03/03/2021"));
    assertContains(
        "Say which.",
        assertThrows(BadInputException.class, () -> first("03/04/2021", "2021-04-25"))
            .getMessage());
    assertContains(
        "Say which.", assertThrows(BadInputException.class, () -> first("21-04-25")).getMessage());
  }

  @Test
  void mixedOrdersAreRefused() {
    Dates dates = Dates.among(List.of("25/04/2021", "04/25/2021"), Optional.empty(), "");
    assertContains(
        "'25/04/2021' has the order dmy",
        assertThrows(BadInputException.class, () -> dates.parse("04/25/2021")).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "14:05",
        "14:05:00.25",
        "2:05 PM",
        "2:05 p.m.",
        "14h05",
        "1405",
        "140500",
        "14-05-00",
        "0.586805555556",
        "1899-12-30 14:05"
      })
  void timesAreRead(String text) {
    assertEquals(LocalTime.of(14, 5), Times.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"14.30", "24:00", "13:00 PM", "9:60", "14", "noon"})
  void unclearTimesAreRefused(String text) {
    assertThrows(BadInputException.class, () -> Times.parse(text));
  }
}
