package org.wardline.files.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML parts of a workbook, which together may unpack to no more than the limit. */
final class WorkbookParts implements Closeable {
  /** Called at the start of each element. It may read on to the element's end. */
  interface Visitor {
    void visit(XMLStreamReader element) throws XMLStreamException;
  }

  private static final int DEEPEST_NESTING = 100;

  private final ZipFile zip;
  private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
  private long unpacked;

  WorkbookParts(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", DEEPEST_NESTING);
  }

  void read(String name, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry =
        zip.stream()
            .filter(part -> part.getName().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new FileNotFoundException(name));
    checkUnpacked(unpacked + entry.getSize());
    // Given bytes, the JDK's parser prints its own complaints about their encoding.
    try (Reader text =
        new BufferedReader(new InputStreamReader(counted(zip.getInputStream(entry)), UTF_8))) {
      text.mark(1);
      if (text.read() != 0xFEFF) {
        text.reset();
      }
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          visitor.visit(xml);
        }
      }
    }
  }

  /** Visits the elements inside the current one, and stops at its end. */
  static void inside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
    String name = xml.getLocalName();
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name)) {
      if (xml.isStartElement()) {
        visitor.visit(xml);
      }
    }
  }

  /** An attribute in any namespace, or empty. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The size that an archive declares may be false, so the bytes are counted too. */
  private InputStream counted(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        unpacked += Math.max(0, count);
        checkUnpacked(unpacked);
        return count;
      }
    };
  }

  private static void checkUnpacked(long bytes) {
    Limits.checkMegabytes(bytes, Limits.UNPACKED_MEGABYTES, "an unpacked workbook");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
