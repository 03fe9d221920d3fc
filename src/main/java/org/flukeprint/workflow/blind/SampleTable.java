package org.flukeprint.workflow.blind;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.flukeprint.study.Sighting;
import org.flukeprint.table.Column;
import org.flukeprint.table.InputRow;
import org.flukeprint.table.TableReader;

/** Reads a table that lists fins by {@code photo} and, if a photo has several, {@code fin}. */
final class SampleTable {
  private static final Column PHOTO = Column.required("photo");
  private static final Column FIN = Column.optional("fin");

  private SampleTable() {}

  static List<Sighting> read(Path file, List<Sighting> fins) {
    Map<String, List<Sighting>> byPath =
        fins.stream().collect(Collectors.groupingBy(Sighting::photoPath));
    Set<Sighting> sample = new LinkedHashSet<>();
    for (InputRow row : TableReader.read(file, PHOTO, FIN).rows()) {
      int number = row.integer(FIN).orElse(1);
      String path = row.text(PHOTO).replace('\\', '/');
      List<Sighting> found =
          byPath.getOrDefault(path, List.of()).stream().filter(fin -> fin.fin() == number).toList();
      if (found.size() != 1) {
        throw row.error(
            "the study has "
                + (found.isEmpty() ? "no" : "more than one")
                + " fin "
                + number
                + " in a photo '"
                + path
                + "'");
      }
      sample.add(found.get(0));
    }
    return List.copyOf(sample);
  }
}
