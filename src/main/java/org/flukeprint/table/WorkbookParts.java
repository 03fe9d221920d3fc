package org.flukeprint.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.flukeprint.core.BadInputException;

/**
 * What the xlsx library does not tell of a workbook: its size, its date system and its merged
 * cells.
 */
final class WorkbookParts implements Closeable {
  private static final int MOST_SHEET_MEGABYTES = 600;
  private static final int MOST_TEXT_MEGABYTES = 100;

  private final ZipFile zip;

  WorkbookParts(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  /** A small file can unpack to any size, and its shared texts are held whole. */
  void refuseIfHuge() {
    if (zip.stream()
        .anyMatch(
            part ->
                part.getSize()
                    > 1_000_000L
                        * (part.getName().contains("worksheets/")
                            ? MOST_SHEET_MEGABYTES
                            : MOST_TEXT_MEGABYTES))) {
      throw new BadInputException(
          zip.getName()
              + " is too large: unpacked, the limit is "
              + MOST_SHEET_MEGABYTES
              + " MB a sheet and "
              + MOST_TEXT_MEGABYTES
              + " MB of text. Split it.");
    }
  }

  /** Whether days count from 1904, as in workbooks begun on an old Mac. */
  boolean countsFrom1904() throws IOException {
    return elements("workbook.xml", "workbookPr").stream()
        .map(settings -> settings.getOrDefault("date1904", ""))
        .anyMatch(Set.of("1", "true")::contains);
  }

  /** The merged cells that span several rows, by their first row. */
  Map<Integer, List<CellRangeAddress>> mergedRows(String sheetId) throws IOException {
    List<Map<String, String>> merges = new ArrayList<>();
    for (Map<String, String> link : elements("workbook.xml.rels", "Relationship")) {
      if (sheetId.equals(link.get("Id"))) {
        merges.addAll(elements(link.get("Target").replaceFirst("^/", ""), "mergeCell"));
      }
    }
    return merges.stream()
        .map(merge -> CellRangeAddress.valueOf(merge.get("ref")))
        .filter(range -> range.getLastRow() > range.getFirstRow())
        .collect(Collectors.groupingBy(range -> range.getFirstRow() + 1));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** The attributes of each element of this name in the part whose path ends so. */
  private List<Map<String, String>> elements(String part, String name) throws IOException {
    ZipEntry entry =
        zip.stream()
            .filter(candidate -> ("/" + candidate.getName()).endsWith("/" + part))
            .findFirst()
            .orElseThrow(() -> new IOException("No " + part));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<Map<String, String>> found = new ArrayList<>();
    try (InputStream stream = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(stream);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals(name)) {
          found.add(
              IntStream.range(0, xml.getAttributeCount())
                  .boxed()
                  .collect(
                      Collectors.toMap(
                          xml::getAttributeLocalName,
                          xml::getAttributeValue,
                          (first, second) -> first)));
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return found;
  }
}
