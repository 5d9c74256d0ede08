package org.wardline.files.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import org.wardline.files.value.Text;
import org.wardline.files.value.UnreadableException;

/**
 * Turns a file's bytes into text. Unicode shows itself. A Windows code page does not, so it is the
 * stated one, or a guess that is reported.
 *
 * @param stated the setting encoding
 * @param currency the hospital's, which hints at its language
 */
public record Decoder(Optional<Charset> stated, String currency) {
  public static final Decoder WITHOUT_HINTS = new Decoder(Optional.empty(), "");

  private static final String SAVE_AGAIN = "Save it as CSV UTF-8 or as .xlsx";
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char UNDECODED = 0xFFFD;
  private static final int SAMPLE_BYTES = 4_096;

  /** Parses the setting. */
  public static Charset charset(String text) {
    try {
      return Charset.forName(text.matches("\\d+") ? "windows-" + text : text);
    } catch (IllegalArgumentException unknown) {
      throw new UnreadableException(text, "is not an encoding. Write one such as windows-1255.");
    }
  }

  String decode(byte[] bytes, Consumer<String> notices) {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), ISO_8859_1);
    if (start.startsWith("PK\3\4") || start.startsWith("ÐÏ\21à")) {
      throw new UnreadableException(
          "This is a workbook under the name of a text file. " + SAVE_AGAIN + ".");
    }
    Optional<Charset> wide = wideUnicode(start);
    String text =
        wide.isPresent()
            ? strictly(bytes, wide.get()).orElseThrow(Decoder::notText)
            : strictly(bytes, UTF_8).orElseGet(() -> fromCodePage(bytes, notices));
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  /** Without a mark, UTF-16 shows in the zero halves of its separators and headings. */
  private static Optional<Charset> wideUnicode(String start) {
    if (start.startsWith("ÿþ\0\0") || start.startsWith("\0\0þÿ")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    int many = start.length() / 16;
    if (start.startsWith("ÿþ") || zeros[1] > many + 4 * zeros[0]) {
      return Optional.of(UTF_16LE);
    }
    boolean bigEndian = start.startsWith("þÿ") || zeros[0] > many + 4 * zeros[1];
    return bigEndian ? Optional.of(UTF_16BE) : Optional.empty();
  }

  private String fromCodePage(byte[] bytes, Consumer<String> notices) {
    String asUtf8 = new String(bytes, UTF_8);
    long bad = asUtf8.chars().filter(c -> c == UNDECODED).count();
    String row = "Row " + asUtf8.substring(0, asUtf8.indexOf(UNDECODED) + 1).lines().count();
    Optional<Charset> page = stated.or(() -> CodePages.guess(bytes, currency));
    boolean mostlyUtf8 = asUtf8.chars().filter(c -> c > 0x7F).count() >= 2 * bad;
    if (mostlyUtf8 && page.filter(it -> it.newEncoder().maxBytesPerChar() > 1).isEmpty()) {
      throw new UnreadableException(
          row
              + " has a letter in another encoding than the rest. Type it again. "
              + SAVE_AGAIN
              + ".");
    }
    Optional<String> text = page.flatMap(charset -> strictly(bytes, charset));
    if (text.isEmpty()) {
      throw new UnreadableException(
          "%s is not Unicode, and its code page is not clear. %s, or name the code page in the"
                  .formatted(row, SAVE_AGAIN)
              + " setting encoding.");
    }
    if (stated.isEmpty()) {
      notices.accept(
          "Read as %s, as in %s. If that is wrong, name the code page in the setting encoding."
              .formatted(page.orElseThrow(), Text.quote(CodePages.firstForeignWord(text.get()))));
    }
    return text.get();
  }

  static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notThisCharset) {
      return Optional.empty();
    }
  }

  private static UnreadableException notText() {
    return new UnreadableException("This is not readable text. " + SAVE_AGAIN + ".");
  }
}
