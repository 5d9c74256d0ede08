package org.wardline.log.signing;

import java.util.Base64;

/** The text form of a key file, as openssl reads and writes it. */
enum Pem {
  PRIVATE_KEY,
  PUBLIC_KEY;

  private static final int ROW_LENGTH = 64;

  String encode(byte[] key) {
    String rows = Base64.getMimeEncoder(ROW_LENGTH, new byte[] {'\n'}).encodeToString(key);
    return mark("BEGIN") + "\n" + rows + "\n" + mark("END") + "\n";
  }

  /** Throws IllegalArgumentException if the text holds no key of this kind. */
  byte[] decode(String text) {
    int begin = text.indexOf(mark("BEGIN"));
    int end = text.indexOf(mark("END"), begin);
    if (begin < 0 || end < 0) {
      throw new IllegalArgumentException("no " + this);
    }
    return Base64.getMimeDecoder().decode(text.substring(begin + mark("BEGIN").length(), end));
  }

  private String mark(String edge) {
    return "-----" + edge + " " + name().replace('_', ' ') + "-----";
  }
}
