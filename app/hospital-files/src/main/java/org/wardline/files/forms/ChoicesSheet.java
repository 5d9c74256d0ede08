package org.wardline.files.forms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.WorkbookFile;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;

/**
 * The hidden sheet of choices in a ward's workbook. To change it, only that sheet and the
 * drop-downs' references to it are written anew. All else is copied byte for byte, since a library
 * that loads and saves a workbook drops what it does not know.
 *
 * @param parts the name in the archive of each worksheet, by the name on its tab
 */
record ChoicesSheet(Path workbook, Map<String, String> parts, List<List<String>> columns) {
  private static final String NAMESPACE =
      "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

  /** A drop-down's source, as Wardline, Excel and LibreOffice each write it. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(<(?:\\w+:)?formula1[^<>]*>\\s*(?:<\\w+:f\\b[^<>]*>)?(?:'|&apos;)?"
              + Folder.CHOICES
              + "(?:'|&apos;)?!)\\$([A-Z])\\$1(?::\\$\\2\\$\\d+)?(?=<)");

  /** Empty if the workbook is no ward's form. */
  static Optional<ChoicesSheet> in(Path workbook) throws IOException {
    Optional<List<List<String>>> columns =
        WorkbookFile.read(workbook, workbook.toString()).stream()
            .filter(tab -> tab.name().equals(Folder.CHOICES))
            .findFirst()
            .map(tab -> columnsOf(tab.sheet()))
            .filter(HospitalChoices::areOfWard);
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ChoicesSheet(workbook, WorkbookFile.partsOfTabs(workbook), columns.get()));
  }

  private static List<List<String>> columnsOf(Sheet sheet) {
    int width = Sheet.TextRow.width(sheet.rows());
    return IntStream.range(0, width)
        .mapToObj(
            column ->
                sheet.rows().stream()
                    .map(row -> row.text(column))
                    .filter(it -> !it.isEmpty())
                    .toList())
        .toList();
  }

  ChoicesSheet offering(HospitalChoices choices) {
    return new ChoicesSheet(
        workbook,
        parts,
        IntStream.range(0, columns.size())
            .mapToObj(i -> choices.inPlaceOf(i, columns.get(i)))
            .toList());
  }

  /** The whole workbook, with these choices. */
  byte[] toBytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile old = new ZipFile(workbook.toFile());
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(old.entries())) {
        String name = entry.getName();
        zip.putNextEntry(new ZipEntry(name));
        try (InputStream in = old.getInputStream(entry)) {
          if (name.equalsIgnoreCase(parts.get(Folder.CHOICES))) {
            writeSheet(zip);
          } else if (parts.values().stream().anyMatch(name::equalsIgnoreCase)) {
            // This encoding gives back every byte as it was.
            zip.write(
                withNewLengths(new String(in.readAllBytes(), ISO_8859_1)).getBytes(ISO_8859_1));
          } else {
            in.transferTo(zip);
          }
        }
      }
    } catch (XMLStreamException failure) {
      throw new IOException(failure);
    }
    return bytes.toByteArray();
  }

  private String withNewLengths(String worksheet) {
    return REFERENCE
        .matcher(worksheet)
        .replaceAll(
            found -> {
              String letter = found.group(2);
              int column = letter.charAt(0) - 'A';
              int length = column < columns.size() ? Math.max(1, columns.get(column).size()) : 1;
              return Matcher.quoteReplacement(
                  "%s$%s$1:$%s$%s".formatted(found.group(1), letter, letter, length));
            });
  }

  private void writeSheet(OutputStream out) throws XMLStreamException {
    XMLStreamWriter xml =
        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, UTF_8.name());
    xml.writeStartDocument(UTF_8.name(), "1.0");
    xml.writeStartElement("worksheet");
    xml.writeDefaultNamespace(NAMESPACE);
    xml.writeStartElement("sheetData");
    int height = columns.stream().mapToInt(List::size).max().orElse(0);
    for (int row = 0; row < height; row++) {
      xml.writeStartElement("row");
      xml.writeAttribute("r", String.valueOf(row + 1));
      for (int column = 0; column < columns.size(); column++) {
        if (row < columns.get(column).size()) {
          writeCell(xml, FilePosition.letter(column) + (row + 1), columns.get(column).get(row));
        }
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.flush();
  }

  private static void writeCell(XMLStreamWriter xml, String address, String text)
      throws XMLStreamException {
    xml.writeStartElement("c");
    xml.writeAttribute("r", address);
    xml.writeAttribute("t", "inlineStr");
    xml.writeStartElement("is");
    xml.writeStartElement("t");
    xml.writeCharacters(text);
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEndElement();
  }
}
