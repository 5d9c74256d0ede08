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

/** Gathers the cells of one worksheet. A merged range holds its value in every cell. */
final class Worksheet {
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");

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
  private final List<RichText> sharedTexts;
  private final CellFormats formats;
  private final Map<Integer, List<String>> rows = new TreeMap<>();
  private int cellsOfWorkbook;
  private Address last = new Address(0, -1);

  Worksheet(Sheet sheet, List<RichText> sharedTexts, CellFormats formats, int cellsSoFar) {
    this.sheet = sheet;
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
        if (isHidden(xml)) {
          sheet.appearance().hideRow(last.row());
        }
      }
      case "col" -> {
        if (isHidden(xml)) {
          sheet
              .appearance()
              .hideColumns(
                  Integer.parseInt(attribute(xml, "min")) - 1,
                  Integer.parseInt(attribute(xml, "max")) - 1);
        }
      }
      case "c" -> {
        String address = attribute(xml, "r");
        last = address.isEmpty() ? new Address(last.row(), last.column() + 1) : Address.of(address);
        int style = Integer.parseInt("0" + attribute(xml, "s"));
        add(text(xml, style), style);
      }
      case "mergeCell" -> merge(attribute(xml, "ref").split(":", 2));
      default -> {}
    }
  }

  private static boolean isHidden(XMLStreamReader xml) {
    return attribute(xml, "hidden").matches("1|true");
  }

  private void add(RichText text, int style) {
    String standing = text.standing(formats.isStruck(style));
    if (!standing.isBlank()) {
      put(last.row(), last.column(), standing);
    }
    if (text.partlyStruck() || !standing.strip().equals(text.all().strip())) {
      sheet.appearance().strike(last.row(), last.column());
    }
    if (!formats.fill(style).isEmpty()) {
      sheet.appearance().fill(last.row(), last.column(), formats.fill(style));
    }
  }

  Sheet finish() {
    rows.forEach(sheet::add);
    return sheet;
  }

  int cellsOfWorkbook() {
    return cellsOfWorkbook;
  }

  private RichText text(XMLStreamReader xml, int style) throws XMLStreamException {
    String type = attribute(xml, "t");
    Map<String, String> children = new HashMap<>();
    List<RichText> inline = new ArrayList<>();
    WorkbookParts.inside(
        xml,
        child -> {
          String name = child.getLocalName();
          switch (name) {
            case "v", "f" -> children.put(name, child.getElementText());
            case "is" -> inline.add(RichText.read(child));
            default -> {}
          }
        });
    if (!inline.isEmpty()) {
      return inline.get(0);
    }
    String stored = children.getOrDefault("v", "");
    if (stored.isEmpty()) {
      boolean emptyResult = type.equals("str") && children.containsKey("v");
      return RichText.plain(children.containsKey("f") && !emptyResult ? Sheet.UNCALCULATED : "");
    }
    return switch (type) {
      case "s" -> sharedTexts.get(Integer.parseInt(stored.strip()));
      case "b" -> RichText.plain(stored.equals("0") ? "no" : "yes");
      case "", "n" -> RichText.plain(formats.show(stored, style));
      default -> RichText.plain(stored);
    };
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
