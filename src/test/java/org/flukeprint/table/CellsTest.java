package org.flukeprint.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource({
    "0.123456,0.1235",
    "123456.7,123457",
    "2.0,2",
    "0.0,0",
    "-0.00004,-0.00004",
    "1e-9,1E-9",
    "NaN,''"
  })
  void roundsFractionsButNotWholeDigits(double value, String text) {
    assertEquals(text, Cells.text(value, 4));
  }

  @Property(seed = "1", tries = 500)
  void guardedTextIsNoFormulaAndComesBack(
      @ForAll @Chars({'=', '\'', '-', '@', '1', 'a'}) @StringLength(max = 5) String text) {
    assertFalse(Cells.guard(text).startsWith("="));
    assertEquals(text, Cells.unguard(Cells.guard(text)));
  }
}
