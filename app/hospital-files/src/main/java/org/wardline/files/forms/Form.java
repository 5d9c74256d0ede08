package org.wardline.files.forms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wardline.files.table.Folder;
import org.wardline.files.write.TableText;

/** A workbook to fill in, with a hidden sheet of the fixed choices for its drop-downs. */
final class Form {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Workbook workbook = new Workbook(bytes, "Wardline", null);
  private final Worksheet lists = workbook.newWorksheet(Folder.CHOICES);
  private int listCount;

  Form() {
    workbook.setGlobalDefaultFont("Arial", 11);
  }

  FormSheet add(String title, TableText table) {
    return new FormSheet(workbook.newWorksheet(table.layout().name()), title, table);
  }

  Range choices(List<String> choices) {
    int column = listCount++;
    for (int row = 0; row < choices.size(); row++) {
      lists.value(row, column, choices.get(row));
    }
    return lists.range(0, column, Math.max(0, choices.size() - 1), column);
  }

  byte[] toBytes() {
    lists.setVisibilityState(VisibilityState.HIDDEN);
    workbook.setActiveTab(1);
    try {
      workbook.finish();
    } catch (IOException notInMemory) {
      throw new UncheckedIOException(notInMemory);
    }
    return bytes.toByteArray();
  }
}
