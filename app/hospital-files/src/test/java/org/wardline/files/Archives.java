package org.wardline.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Edits a workbook's XML, for what the writing library cannot produce. */
public final class Archives {
  private Archives() {}

  /** The archive with each part changed. A character of a part's text stands for one byte. */
  public static byte[] edited(Path archive, UnaryOperator<String> change) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(archive.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry part : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(part.getName()));
        String text = new String(in.getInputStream(part).readAllBytes(), ISO_8859_1);
        out.write(change.apply(text).getBytes(ISO_8859_1));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }
}
