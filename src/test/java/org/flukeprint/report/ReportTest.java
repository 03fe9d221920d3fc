package org.flukeprint.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.flukeprint.table.Table;
import org.flukeprint.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Test
  void usersTextStaysTextAndThePageNeedsNoOtherFile(@TempDir Path folder) throws IOException {
    String name = "<script>\"x\"</script>";
    Section section =
        new Section(name)
            .paragraph(name)
            .table(new Table(name).add(name))
            .folded(name, part -> part.list(List.of(name)))
            .chart(
                Charts.intervals(
                    "x", "y", List.of(new Charts.Interval("a", name, 1, Double.NaN, 2))),
                name);
    String page =
        Files.readString(Report.write(folder.resolve("report.html"), name, List.of(section)));
    assertFalse(page.contains("<script"));
    Shell.assertContains("<td>&lt;script&gt;&quot;x&quot;&lt;/script&gt;</td>", page);
    assertEquals(
        List.of("data:"),
        Pattern.compile("src=\"(.{5})")
            .matcher(page)
            .results()
            .map(match -> match.group(1))
            .toList());
  }
}
