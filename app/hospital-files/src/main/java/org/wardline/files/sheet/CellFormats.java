package org.wardline.files.sheet;

import static org.wardline.files.sheet.WorkbookParts.attribute;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateTokens;
import org.wardline.files.value.Numbers;

/** A workbook's styles, as far as they change what a cell means: a number may be a date or 007. */
final class CellFormats {
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?!h+\\])[^\\]]*\\]|general");
  private static final LocalDate OLD_MAC_DAY_ZERO = LocalDate.of(1904, 1, 1);

  /** White, and the colours that mean "automatic". */
  private static final Set<String> NO_COLOURS =
      Set.of(
          "#FFFFFF", "#theme0", "#palette", "#palette1", "#palette9", "#palette64", "#palette65");

  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private record Style(String format, String fill, boolean struck) {}

  private static final Style PLAIN = new Style("", "", false);

  private final Map<String, String> customFormats = new HashMap<>();
  private final List<String> fills = new ArrayList<>();
  private final List<Boolean> struckFonts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();
  private LocalDate dayZero = DateTokens.SPREADSHEET_DAY_ZERO;

  void countDaysFrom1904() {
    dayZero = OLD_MAC_DAY_ZERO;
  }

  /** Takes in one element of the styles part. */
  void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "numFmts" ->
          WorkbookParts.inside(
              xml, it -> customFormats.put(attribute(it, "numFmtId"), attribute(it, "formatCode")));
      case "fonts" -> WorkbookParts.inside(xml, this::visitFont);
      case "fills" -> WorkbookParts.inside(xml, this::visitFill);
      case "cellXfs" -> WorkbookParts.inside(xml, this::visitStyle);
      default -> {}
    }
  }

  private void visitFont(XMLStreamReader xml) {
    if (xml.getLocalName().equals("font")) {
      struckFonts.add(false);
    } else if (RichText.isStrike(xml) && !struckFonts.isEmpty()) {
      struckFonts.set(struckFonts.size() - 1, true);
    }
  }

  private void visitFill(XMLStreamReader xml) throws XMLStreamException {
    if (xml.getLocalName().equals("fill")) {
      fills.add("");
    } else if (attribute(xml, "patternType").equals("none")) {
      WorkbookParts.inside(xml, unseen -> {});
    } else if (xml.getLocalName().matches("fgColor|color") && !fills.isEmpty()) {
      String colour = colour(xml);
      fills.set(fills.size() - 1, NO_COLOURS.contains(colour) ? "" : colour);
    }
  }

  /** A colour of the theme or of the old palette goes by its number there. */
  private static String colour(XMLStreamReader xml) {
    String rgb = attribute(xml, "rgb");
    if (!rgb.isEmpty()) {
      return "#" + rgb.substring(Math.max(0, rgb.length() - 6)).toUpperCase(Locale.ROOT);
    }
    String tint = attribute(xml, "tint");
    long percent = tint.isEmpty() ? 0 : Math.round(100 * Double.parseDouble(tint));
    String shade = percent == 0 ? "" : (percent < 0 ? "dark" : "light") + Math.abs(percent);
    String theme = attribute(xml, "theme");
    return (theme.isEmpty() ? "#palette" + attribute(xml, "indexed") : "#theme" + theme) + shade;
  }

  private void visitStyle(XMLStreamReader xml) {
    if (xml.getLocalName().equals("xf")) {
      String id = attribute(xml, "numFmtId");
      String code = customFormats.getOrDefault(id, builtIn(Integer.parseInt("0" + id)));
      int fill = Integer.parseInt("0" + attribute(xml, "fillId"));
      String format = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
      int font = Integer.parseInt("0" + attribute(xml, "fontId"));
      styles.add(
          new Style(
              format,
              fill < fills.size() ? fills.get(fill) : "",
              font < struckFonts.size() && struckFonts.get(font)));
      Limits.check(styles.size(), Limits.CELLS, "cell styles");
    }
  }

  /** The formats that a workbook names only by number. The higher dates are East Asian. */
  private static String builtIn(int id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
      return "h:mm";
    }
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? "yyyy-mm-dd" : id == 2 ? "0.00" : id == 46 ? "[h]:mm" : "";
  }

  String fill(int style) {
    return style(style).fill();
  }

  boolean isStruck(int style) {
    return style(style).struck();
  }

  /** A stored number as someone would type it. */
  String show(String stored, int style) {
    String format = style(style).format();
    double value = Double.parseDouble(stored);
    boolean date = format.contains("d") || format.contains("y") || format.contains("mmm");
    // A row of days is often made of the numbers 1 to 31, or of WEEKDAY(), in the format of a date.
    if (format.matches("d+(;@)?") && value >= 1 && value <= 31) {
      return format.startsWith("ddd")
          ? CalendarWords.shortName(DayOfWeek.SATURDAY.plus((long) value))
          : Long.toString((long) value);
    }
    if (format.contains("mmm") && !format.contains("d") && value > 31 && value <= LAST_SERIAL) {
      return MONTH.format(dayZero.plusDays((long) value));
    }
    // A length of time, such as 37:30, is no time of day.
    if (format.contains("[h") && (value < 0 || value >= 1) && Math.abs(value) <= LAST_SERIAL) {
      return (value < 0 ? "-" : "") + withSeconds(Math.round(Math.abs(value) * SECONDS_A_DAY));
    }
    if ((date || format.contains("h")) && value >= 0 && value <= LAST_SERIAL) {
      return moment(Math.round(value * SECONDS_A_DAY), date);
    }
    BigDecimal number = new BigDecimal(value, Numbers.SPREADSHEET_PRECISION).stripTrailingZeros();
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
    String clock = withSeconds(time).replaceFirst(":00$", "");
    if (!withDate || days <= 1) {
      return clock;
    }
    return dayZero.plusDays(days) + (time == 0 ? "" : " " + clock);
  }

  private static String withSeconds(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  private Style style(int index) {
    return index < styles.size() ? styles.get(index) : PLAIN;
  }
}
