package org.wardline.files.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cell's text, parts of which may be struck out.
 *
 * @param own the runs that have a font of their own, and are not struck out
 * @param all those, and the runs that take the cell's font
 * @param partlyStruck whether a run is struck out by its own font
 */
record RichText(String own, String all, boolean partlyStruck) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  static RichText plain(String text) {
    return new RichText("", text, false);
  }

  /** Reads a string element, without its phonetic guides. */
  static RichText read(XMLStreamReader xml) throws XMLStreamException {
    Runs runs = new Runs();
    WorkbookParts.inside(xml, runs::visit);
    return new RichText(unescape(runs.own), unescape(runs.all), runs.anyStruck);
  }

  /** Whether an element of a font turns striking out on. */
  static boolean isStrike(XMLStreamReader xml) {
    return xml.getLocalName().equals("strike")
        && !WorkbookParts.attribute(xml, "val").matches("0|false");
  }

  /** What is left to read in a cell whose own font is struck out, or is not. */
  String standing(boolean struckFont) {
    return struckFont ? own : all;
  }

  private static String unescape(CharSequence text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static final class Runs {
    private final StringBuilder own = new StringBuilder();
    private final StringBuilder all = new StringBuilder();
    private boolean hasFont;
    private boolean struck;
    private boolean anyStruck;

    void visit(XMLStreamReader xml) throws XMLStreamException {
      switch (xml.getLocalName()) {
        case "rPh" -> WorkbookParts.inside(xml, guide -> {});
        case "r" -> {
          hasFont = false;
          struck = false;
        }
        case "rPr" -> hasFont = true;
        case "strike" -> struck = isStrike(xml);
        case "t" -> {
          while (xml.next() != XMLStreamReader.END_ELEMENT) {
            add(xml.getText());
          }
        }
        default -> {}
      }
    }

    private void add(String text) {
      anyStruck |= struck && !text.isBlank();
      all.append(struck ? " " : text);
      own.append(hasFont && !struck ? text : "");
      Limits.check(all.length(), Limits.CHARACTERS_OF_CELL, "characters in a cell");
    }
  }
}
