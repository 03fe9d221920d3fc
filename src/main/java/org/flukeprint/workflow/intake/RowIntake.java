package org.flukeprint.workflow.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flukeprint.core.Progress;
import org.flukeprint.exchange.reading.SightingRow;
import org.flukeprint.exchange.reading.SightingTable;
import org.flukeprint.study.Study;
import org.flukeprint.workflow.intake.ImportLog.Event;

/** Brings the rows of tables, file names and keywords into a study whose photos are in place. */
final class RowIntake {
  /**
   * Rows from one source.
   *
   * @param content a hash of the table's file; empty for the names and keywords of a folder
   */
  record Batch(Ledger.Source source, String content, SightingTable table) {
    boolean isTable() {
      return !content.isEmpty();
    }
  }

  private final Study study;
  private final Optional<ImportedFolder> folder;
  private final Shard shard;
  private final ImportLog log;
  private final Progress progress;
  private final Ledger ledger;
  private final PhotoFinder finder;

  RowIntake(
      Study study, Optional<ImportedFolder> folder, Shard shard, ImportLog log, Progress progress) {
    this.study = study;
    this.folder = folder;
    this.shard = shard;
    this.log = log;
    this.progress = progress;
    ledger = new Ledger(study);
    finder = new PhotoFinder(study, ledger, folder, shard);
  }

  /** A later batch has the last word. */
  void take(List<Batch> batches, String replaces) {
    List<List<Placement.Located>> rows =
        batches.stream().map(batch -> locate(batch.table.rows())).toList();
    if (folder.isPresent()
        || rows.stream().flatMap(List::stream).anyMatch(located -> located.photo().isPresent())) {
      List<Placement.Located> ofTables =
          IntStream.range(0, batches.size())
              .filter(i -> batches.get(i).isTable())
              .mapToObj(rows::get)
              .flatMap(List::stream)
              .toList();
      ledger.rekey(
          new Adoption(study, new Holdings(study), log)
              .adopt(ofTables, finder, folder.isPresent()));
    }
    for (int i = 0; i < batches.size(); i++) {
      write(batches.get(i), rows.get(i), replaces);
    }
  }

  private List<Placement.Located> locate(List<SightingRow> rows) {
    List<Placement.Located> located = new ArrayList<>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      progress.step("Finding each row's photo", i, rows.size());
      SightingRow row = rows.get(i);
      PhotoFinder.Result result = finder.find(row);
      if (result.inShard()) {
        located.add(new Placement.Located(row, result.photo()));
        if (!result.fault().isEmpty()) {
          log.skip(row.photo(), result.fault());
          if (row.isNamed() && row.facts().date().isPresent()) {
            log.count(Event.WITHOUT_PHOTO);
          }
        }
      }
    }
    return located;
  }

  private void write(Batch batch, List<Placement.Located> rows, String replaces) {
    Holdings holdings = new Holdings(study);
    List<Placement.Placed> placed = new Placement(holdings, ledger).place(rows);
    progress.step("Importing rows", 0, placed.size());
    Ledger.Edition edition =
        new Ledger.Edition(
            batch.content, placed.stream().map(Placement.Placed::statement).toList());
    Editions editions = new Editions(ledger, batch.source, edition);
    if (edition.equals(ledger.get(batch.source)) && replaces.isBlank()) {
      return;
    }
    Precedents precedents = new Precedents(ledger, batch.source);
    List<Statement> superseded =
        batch.isTable()
            ? recordTable(editions, batch.source, replaces)
            : recordLabels(editions, batch.source);
    RowWriter writer =
        new RowWriter(study, holdings, precedents, superseded, batch.table.extraColumns(), log);
    for (int i = 0; i < placed.size(); i++) {
      progress.step("Importing rows", i, placed.size());
      writer.write(placed.get(i));
    }
    writer.retract(ledger);
    writer.decide("import " + batch.source.table());
  }

  /** Returns the statements that give way. */
  private List<Statement> recordTable(Editions editions, Ledger.Source source, String replaces) {
    if (shard.count() > 1) {
      editions.extend(List.of());
      return List.of();
    }
    List<Ledger.Source> replaced =
        replaces.isBlank()
            ? editions.evidentlyReplaced(log)
            : Editions.named(ledger, source, replaces);
    List<Statement> superseded =
        replaced.stream().flatMap(other -> ledger.get(other).statements().stream()).toList();
    editions.succeed(replaced);
    return superseded;
  }

  /**
   * Only the labels of the photos at hand give way: one that has left the folder keeps its name.
   */
  private List<Statement> recordLabels(Editions editions, Ledger.Source source) {
    Set<String> present = new HashSet<>(folder.orElseThrow().contents());
    List<Statement> superseded =
        ledger.get(source).statements().stream()
            .filter(said -> present.contains(SightingKeys.frameOf(said.key())))
            .toList();
    editions.extend(superseded);
    return superseded;
  }
}
