package org.flukeprint.workflow.match;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.flukeprint.core.BadInputException;
import org.flukeprint.core.Certainty;
import org.flukeprint.match.Audit;
import org.flukeprint.match.Candidate;
import org.flukeprint.match.Proposal;
import org.flukeprint.match.Ranking;
import org.flukeprint.study.Sighting;
import org.flukeprint.table.CsvWriter;
import org.flukeprint.table.Table;

/** The tables that {@code match} writes. */
final class MatchFiles {
  private static final String DUPLICATES = "duplicates.csv";
  private static final String MISNAMED = "misnamed.csv";

  private final StudyFins fins;
  private final Path out;

  MatchFiles(StudyFins fins, Path out) {
    this.fins = fins;
    this.out = out;
  }

  /** The named animals only, ranked among themselves. */
  void writeCandidates(List<Candidate> candidates) {
    List<String> columns =
        List.of(
            "photo",
            "fin",
            "rank",
            "individual",
            "probability",
            "certainty",
            "new_probability",
            "best_photo",
            "best_fin");
    Map<Long, Integer> ranks = new HashMap<>();
    CsvWriter.write(
        out.resolve("candidates.csv"),
        columns,
        csv ->
            candidates.stream()
                .filter(candidate -> !candidate.provisional())
                .forEach(
                    candidate ->
                        csv.add(
                            photo(candidate.sighting()),
                            fin(candidate.sighting()),
                            ranks.merge(candidate.sighting(), 1, Integer::sum),
                            candidate.individual(),
                            candidate.probability(),
                            Certainty.of(candidate.probability()),
                            candidate.newProbability(),
                            photo(candidate.bestSighting()),
                            fin(candidate.bestSighting()))));
  }

  Path writeProposals(List<Proposal> proposals) {
    Table table =
        new Table(
            "photo",
            "fin",
            "individual",
            "probability",
            "certainty",
            "provisional",
            "linked_photo",
            "linked_fin",
            "link_probability");
    for (Proposal proposal : proposals) {
      Optional<Long> linked = proposal.linkedTo().stream().boxed().findAny();
      table.add(
          photo(proposal.sighting()),
          fin(proposal.sighting()),
          proposal.individual(),
          proposal.probability(),
          Certainty.of(proposal.probability()),
          proposal.provisional(),
          linked.map(this::photo),
          linked.map(this::fin),
          linked.map(id -> proposal.linkProbability()));
    }
    return table.writeCsv(out.resolve("proposals.csv"));
  }

  /** Lists the unnamed fins that have no proposal, and returns their number. */
  int writeUnmatched() {
    Table table = new Table("photo", "fin", "reason");
    Set<Sighting> tooShort = new HashSet<>(fins.tooShort());
    for (Sighting sighting : fins.sightings()) {
      if (sighting.fin() > 0
          && fins.nameOf(sighting.id()).isEmpty()
          && (!fins.isTraced(sighting) || tooShort.contains(sighting))) {
        table.add(
            sighting.photoPath(),
            sighting.fin(),
            fins.isTraced(sighting) ? "too little of the edge is in view" : "no trace");
      }
    }
    table.writeCsv(out.resolve("unmatched.csv"));
    return table.rows().size();
  }

  /** Returns the files that have rows. */
  List<Path> writeAudit(Audit audit) {
    Table duplicates =
        new Table(
            "individual",
            "other_individual",
            "probability",
            "certainty",
            "photo",
            "fin",
            "other_photo",
            "other_fin");
    audit
        .duplicates()
        .forEach(
            pair ->
                duplicates.add(
                    pair.first(),
                    pair.second(),
                    pair.probability(),
                    Certainty.of(pair.probability()),
                    photo(pair.firstSighting()),
                    fin(pair.firstSighting()),
                    photo(pair.secondSighting()),
                    fin(pair.secondSighting())));
    Table misnamed =
        new Table(
            "photo",
            "fin",
            "individual",
            "probability",
            "suggested",
            "suggested_probability",
            "best_photo");
    audit
        .misnamed()
        .forEach(
            wrong ->
                misnamed.add(
                    photo(wrong.sighting()),
                    fin(wrong.sighting()),
                    wrong.individual(),
                    wrong.probability(),
                    wrong.suggestion().map(Ranking.Entry::individual),
                    wrong.suggestion().map(Ranking.Entry::probability),
                    wrong.suggestion().map(entry -> photo(entry.bestSighting()))));
    List<Path> withRows = new ArrayList<>();
    new TreeMap<>(Map.of(DUPLICATES, duplicates, MISNAMED, misnamed))
        .forEach(
            (name, table) -> {
              Path file = table.writeCsv(out.resolve(name));
              if (!table.isEmpty()) {
                withRows.add(file);
              }
            });
    return withRows;
  }

  /** An earlier run's audit would pass for this one's. */
  void removeAudit() {
    try {
      Files.deleteIfExists(out.resolve(DUPLICATES));
      Files.deleteIfExists(out.resolve(MISNAMED));
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot remove the earlier audit from " + out + ": " + e.getMessage(), e);
    }
  }

  private String photo(long sighting) {
    return fins.sighting(sighting).photoPath();
  }

  private int fin(long sighting) {
    return fins.sighting(sighting).fin();
  }
}
