package org.wardline.files.sheet;

import static org.wardline.files.sheet.WorkbookParts.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's styles, as far as they change what a cell means: a number may be a date or 007. */
final class CellFormats {
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+\\])[^\\]]*\\]|general");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final LocalDate OLD_MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private record Style(String format, boolean shaded) {}

  private static final Style PLAIN = new Style("", false);

  private final Map<String, String> customFormats = new HashMap<>();
  private final List<Boolean> fills = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();
  private LocalDate dayZero = DAY_ZERO;

  void countDaysFrom1904() {
    dayZero = OLD_MAC_DAY_ZERO;
  }

  /** Takes in one element of the styles part. */
  void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "numFmts" ->
          WorkbookParts.inside(
              xml, it -> customFormats.put(attribute(it, "numFmtId"), attribute(it, "formatCode")));
      case "fills" -> WorkbookParts.inside(xml, this::visitFill);
      case "cellXfs" -> WorkbookParts.inside(xml, this::visitStyle);
      default -> {}
    }
  }

  private void visitFill(XMLStreamReader xml) {
    if (xml.getLocalName().equals("fill")) {
      fills.add(false);
    } else if (xml.getLocalName().equals("fgColor") && !fills.isEmpty()) {
      boolean white =
          attribute(xml, "rgb").endsWith("FFFFFF") || attribute(xml, "theme").equals("0");
      fills.set(fills.size() - 1, !white);
    }
  }

  private void visitStyle(XMLStreamReader xml) {
    if (xml.getLocalName().equals("xf")) {
      String id = attribute(xml, "numFmtId");
      String code = customFormats.getOrDefault(id, builtIn(Integer.parseInt("0" + id)));
      int fill = Integer.parseInt("0" + attribute(xml, "fillId"));
      String format = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
      styles.add(new Style(format, fill < fills.size() && fills.get(fill)));
      Limits.check(styles.size(), Limits.CELLS, "cell styles");
    }
  }

  /** The formats that a workbook names only by number. The higher dates are East Asian. */
  private static String builtIn(int id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || id == 46) {
      return "h:mm";
    }
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? "yyyy-mm-dd" : id == 2 ? "0.00" : "";
  }

  boolean isShaded(int style) {
    return style(style).shaded();
  }

  /** A stored number as someone would type it. */
  String show(String stored, int style) {
    String format = style(style).format();
    double value = Double.parseDouble(stored);
    boolean date = format.contains("d") || format.contains("y") || format.contains("mmm");
    if ((date || format.contains("h")) && value >= 0 && value <= LAST_SERIAL) {
      return moment(Math.round(value * SECONDS_A_DAY), date);
    }
    BigDecimal number = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    String digits = number.toPlainString();
    if (format.matches("0+") && digits.matches("\\d+")) {
      return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
    }
    // Someone who typed the time 7.30 sees those two decimals.
    return format.endsWith("0.00") && number.scale() == 1 && value > 1 ? digits + "0" : digits;
  }

  private String moment(long seconds, boolean withDate) {
    long days = seconds / SECONDS_A_DAY;
    long time = seconds % SECONDS_A_DAY;
    String clock = String.format(Locale.ROOT, "%02d:%02d", time / 3600, time / 60 % 60);
    if (time % 60 != 0) {
      clock += String.format(Locale.ROOT, ":%02d", time % 60);
    }
    if (!withDate || days <= 1) {
      return clock;
    }
    return dayZero.plusDays(days) + (time == 0 ? "" : " " + clock);
  }

  private Style style(int index) {
    return index < styles.size() ? styles.get(index) : PLAIN;
  }
}
