package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/** Writes an .xlsx file whose bytes depend on its cells alone. Fastexcel stamps the time in it. */
final class RepeatableWorkbook {
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String PROPERTIES = "docProps/core.xml";
  private static final String CREATED = "<dcterms:created.*</dcterms:created>";

  private RepeatableWorkbook() {}

  static void write(Path file, Consumer<Workbook> filling) throws IOException {
    ByteArrayOutputStream stamped = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(stamped, "Wardline", null)) {
      book.setCompressionLevel(Deflater.NO_COMPRESSION);
      filling.accept(book);
    }
    // Java reads fastexcel's kind of zip only from a file.
    Files.write(file, stamped.toByteArray());
    byte[] steady = withoutTimes(file);
    // Writing over it would make some file systems flush it to disk first.
    Files.delete(file);
    Files.write(file, steady);
  }

  private static byte[] withoutTimes(Path file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] part = in.getInputStream(entry).readAllBytes();
        if (entry.getName().equals(PROPERTIES)) {
          part = new String(part, UTF_8).replaceAll(CREATED, "").getBytes(UTF_8);
        }
        ZipEntry steady = new ZipEntry(entry.getName());
        steady.setTimeLocal(ENTRY_TIME);
        out.putNextEntry(steady);
        out.write(part);
      }
    }
    return bytes.toByteArray();
  }
}
