package org.flukeprint.fiji.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.File;
import java.util.List;
import org.flukeprint.core.BadInputException;
import org.flukeprint.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.plugin.Parameter;

class KeysTest {
  public static final class Example {
    @Parameter(min = "1")
    int count = 5;

    @Parameter double share = 0.5;
    @Parameter boolean flag;

    @Parameter(choices = {"one", "two"})
    String word = "one";

    @Parameter(required = false)
    File file;
  }

  private static Example read(Example example, String options) {
    Keys keys = new Keys(Example.class);
    keys.apply(example, MacroOptions.parse(options));
    keys.check(example);
    return example;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "count=abc",
        "count=1,5",
        "count=2.5",
        "count=0",
        "count=99999999999",
        "count",
        "share=NaN",
        "share=1,5",
        "share=1e999",
        "flag=1",
        "flag=yes",
        "word=three",
        "Count=3",
        "max_count=3"
      })
  void refusesWhatFijiWouldPassOver(String options) {
    Shell.assertContains(
        options.split("=", -1)[0],
        assertThrows(BadInputException.class, () -> read(new Example(), options)).getMessage());
  }

  @Test
  void readsValuesAndResetsWhatIsOmitted() {
    Example example = new Example();
    example.share = 0;
    read(example, "count=3.0 flag word=TWO file=[]");
    assertEquals(
        List.of(3, 0.5, true, "two"),
        List.of(example.count, example.share, example.flag, example.word));
    assertNull(example.file);
  }
}
