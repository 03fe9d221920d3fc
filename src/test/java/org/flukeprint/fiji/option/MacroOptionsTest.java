package org.flukeprint.fiji.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.flukeprint.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacroOptionsTest {
  @Test
  void readsBracketsQuotesAndBareKeys() {
    assertEquals(
        Map.of(
            "a",
            Optional.of("x size=8 [y]"),
            "b",
            Optional.of("c d"),
            "flag",
            Optional.empty(),
            "e",
            Optional.of("")),
        MacroOptions.parse(" a=[x size=8 [y]]  b='c d' flag e=[] "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=[x", "a='x", "a=1 a=2", "a=[x]y]", "a=&variable"})
  void refuses(String options) {
    assertThrows(BadInputException.class, () -> MacroOptions.parse(options));
  }

  @Property(seed = "1", tries = 300)
  void aBracketedValueComesBackWhole(@ForAll @StringLength(max = 20) String text) {
    String value = text.replaceAll("[\\[\\]]", "");
    assertEquals(
        Map.of("a", Optional.of(value), "b", Optional.of("1")),
        MacroOptions.parse("a=[" + value + "] b=1"));
  }

  @Property(seed = "2", tries = 500)
  void anyTextIsReadOrRefusedWithAReason(
      @ForAll @Chars({'a', '=', '[', ']', '\'', ' ', '&'}) @StringLength(max = 12) String text) {
    try {
      assertEquals(text.isBlank(), MacroOptions.parse(text).isEmpty());
    } catch (BadInputException e) {
      assertFalse(e.getMessage().isBlank());
    }
  }
}
