package org.wardline.files.sheet;

import static org.wardline.files.sheet.WorkbookParts.attribute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wardline.files.value.Numbers;

/** Gathers the cells of one worksheet. A merged range holds its value in every cell. */
final class Worksheet {
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Address(int row, int column) {
    static Address of(String text) {
      Matcher address = ADDRESS.matcher(text);
      if (!address.matches()) {
        throw new IllegalArgumentException("Not a cell: " + text);
      }
      int column = address.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1);
      return new Address(Integer.parseInt(address.group(2)), column - 1);
    }
  }

  private final Sheet sheet;
  private final List<String> sharedTexts;
  private final CellFormats formats;
  private final Map<Integer, List<String>> rows = new TreeMap<>();
  private int cellsOfWorkbook;
  private Address last = new Address(0, -1);

  Worksheet(String source, List<String> sharedTexts, CellFormats formats, int cellsSoFar) {
    this.sheet = new Sheet(source, Numbers.DECIMAL_POINT);
    this.sharedTexts = sharedTexts;
    this.formats = formats;
    this.cellsOfWorkbook = cellsSoFar;
  }

  /** Takes in one element of the sheet's part. Rows and cells may leave out their addresses. */
  void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> {
        String number = attribute(xml, "r");
        last = new Address(number.isEmpty() ? last.row() + 1 : Integer.parseInt(number), -1);
      }
      case "c" -> {
        String address = attribute(xml, "r");
        last = address.isEmpty() ? new Address(last.row(), last.column() + 1) : Address.of(address);
        int style = Integer.parseInt("0" + attribute(xml, "s"));
        String text = text(xml, style);
        if (!text.isBlank()) {
          put(last.row(), last.column(), text);
        } else if (formats.isShaded(style)) {
          sheet.shade(last.row(), last.column());
        }
      }
      case "mergeCell" -> merge(attribute(xml, "ref").split(":", 2));
      default -> {}
    }
  }

  Sheet finish() {
    rows.forEach(sheet::add);
    return sheet;
  }

  int cellsOfWorkbook() {
    return cellsOfWorkbook;
  }

  private String text(XMLStreamReader xml, int style) throws XMLStreamException {
    String type = attribute(xml, "t");
    Map<String, String> children = new HashMap<>();
    WorkbookParts.inside(
        xml,
        child -> {
          String name = child.getLocalName();
          switch (name) {
            case "v", "f" -> children.put(name, child.getElementText());
            case "is" -> children.put("v", richText(child));
            default -> {}
          }
        });
    String stored = children.getOrDefault("v", "");
    if (stored.isEmpty()) {
      boolean emptyResult = type.equals("str") && children.containsKey("v");
      return children.containsKey("f") && !emptyResult ? Sheet.UNCALCULATED : "";
    }
    return switch (type) {
      case "s" -> sharedTexts.get(Integer.parseInt(stored.strip()));
      case "b" -> stored.equals("0") ? "no" : "yes";
      case "", "n" -> formats.show(stored, style);
      default -> stored;
    };
  }

  /** The text of a string element's runs, without its phonetic guides. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    WorkbookParts.inside(
        xml,
        child -> {
          if (child.getLocalName().equals("rPh")) {
            WorkbookParts.inside(child, guide -> {});
          } else if (child.getLocalName().equals("t")) {
            while (child.next() != XMLStreamReader.END_ELEMENT) {
              text.append(child.getText());
              Limits.check(text.length(), Limits.CHARACTERS_OF_CELL, "characters in a cell");
            }
          }
        });
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private void merge(String[] corners) {
    Address first = Address.of(corners[0]);
    Address end = Address.of(corners[corners.length - 1]);
    List<String> cells = rows.getOrDefault(first.row(), List.of());
    if (first.column() >= cells.size() || cells.get(first.column()).isEmpty()) {
      return;
    }
    String text = cells.get(first.column());
    for (int row = first.row(); row <= end.row(); row++) {
      // A title may be merged across the whole width of the sheet.
      for (int column = first.column();
          column <= end.column() && column < Limits.COLUMNS;
          column++) {
        put(row, column, text);
      }
    }
  }

  private void put(int row, int column, String text) {
    Limits.check(column + 1, Limits.COLUMNS, "columns in a table");
    List<String> cells = rows.computeIfAbsent(row, number -> new ArrayList<>());
    Limits.check(rows.size(), Limits.ROWS, "rows in a table");
    cellsOfWorkbook += Math.max(1, column + 1 - cells.size());
    Limits.check(cellsOfWorkbook, Limits.CELLS, "cells in a file");
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }
}
