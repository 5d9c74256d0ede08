package org.wardline.files.sheet;

import static org.wardline.files.sheet.WorkbookParts.attribute;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/** Reads every worksheet of an .xlsx file. */
public final class WorkbookFile {
  /** A worksheet, with the name on its tab. */
  public record Tab(String name, boolean hidden, Sheet sheet) {}

  private record Link(String type, String part) {}

  private record Listed(String name, boolean hidden, String link) {}

  private final WorkbookParts parts;
  private final CellFormats formats = new CellFormats();
  private final List<RichText> sharedTexts = new ArrayList<>();

  private WorkbookFile(WorkbookParts parts) {
    this.parts = parts;
  }

  /** Throws {@link UnreadableException}. */
  public static List<Tab> read(Path file, String source) throws IOException {
    Limits.checkMegabytes(Files.size(file), Limits.FILE_MEGABYTES, "a file");
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(source);
    }
    try (WorkbookParts parts = new WorkbookParts(file)) {
      return new WorkbookFile(parts).tabs(source, Sheet.stemOf(file));
    } catch (UnreadableException pastALimit) {
      throw pastALimit;
    } catch (IOException | XMLStreamException | RuntimeException malformed) {
      // The ZIP and XML readers throw many kinds of unchecked exception at damaged input.
      throw new UnreadableException(
          "This is not a readable .xlsx workbook. It may be damaged, have a password or be in an"
              + " older format. Open it, and save it as .xlsx without a password.");
    }
  }

  /** The name in the archive of each worksheet, by the name on its tab. */
  public static Map<String, String> partsOfTabs(Path file) throws IOException {
    try (WorkbookParts parts = new WorkbookParts(file)) {
      WorkbookFile reader = new WorkbookFile(parts);
      String workbook = ofType(reader.links(""), "officeDocument").get(0);
      Map<String, Link> links = reader.links(workbook);
      Map<String, String> byTab = new HashMap<>();
      for (Listed tab : reader.contents(workbook)) {
        Link link = links.get(tab.link());
        if (link != null && link.type().endsWith("/worksheet")) {
          byTab.put(tab.name(), link.part());
        }
      }
      return byTab;
    } catch (XMLStreamException malformed) {
      throw new IOException(malformed);
    }
  }

  private List<Tab> tabs(String source, String stem) throws IOException, XMLStreamException {
    String workbook = ofType(links(""), "officeDocument").get(0);
    Map<String, Link> links = links(workbook);
    List<Listed> listed = contents(workbook);
    for (String part : ofType(links, "styles")) {
      parts.read(part, formats::visit);
    }
    for (String part : ofType(links, "sharedStrings")) {
      parts.read(
          part,
          xml -> {
            if (xml.getLocalName().equals("si")) {
              sharedTexts.add(RichText.read(xml));
              Limits.check(sharedTexts.size(), Limits.CELLS, "cells in a file");
            }
          });
    }
    List<Tab> tabs = new ArrayList<>();
    int cells = 0;
    for (Listed tab : listed) {
      Link link = links.get(tab.link());
      if (link == null) {
        throw new IOException("No part for the sheet " + tab.name());
      }
      if (link.type().endsWith("/worksheet")) {
        Worksheet sheet =
            new Worksheet(
                new Sheet(
                    source + ", sheet " + tab.name(),
                    stem + "/" + tab.name(),
                    Numbers.DECIMAL_POINT),
                sharedTexts,
                formats,
                cells);
        parts.read(link.part(), sheet::visit);
        tabs.add(new Tab(tab.name(), tab.hidden(), sheet.finish()));
        cells = sheet.cellsOfWorkbook();
      }
    }
    return tabs;
  }

  private List<Listed> contents(String workbook) throws IOException, XMLStreamException {
    List<Listed> listed = new ArrayList<>();
    parts.read(
        workbook,
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            boolean hidden = attribute(xml, "state").matches("hidden|veryHidden");
            listed.add(
                new Listed(Text.clean(attribute(xml, "name")), hidden, attribute(xml, "id")));
            Limits.check(listed.size(), Limits.SHEETS, "sheets in a workbook");
          } else if (attribute(xml, "date1904").matches("1|true")) {
            formats.countDaysFrom1904();
          }
        });
    return listed;
  }

  /** What a part refers to, by the id of the reference. The package itself has an empty name. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new HashMap<>();
    parts.read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          String target = attribute(xml, "Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          links.put(attribute(xml, "Id"), new Link(attribute(xml, "Type"), path));
        });
    return links;
  }

  private static List<String> ofType(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::part)
        .toList();
  }
}
