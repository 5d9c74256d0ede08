package org.wardline.reports.compare;

import java.nio.file.Path;
import java.util.List;
import org.wardline.reports.folder.NewFolder;

/** Several drafts of one period, side by side. */
public interface DraftTable {
  /** Adds the table as CSV, and a page with its charts. */
  void addTo(NewFolder files);

  /** What to tell the user once the files are in this folder. */
  List<String> summary(Path folder);
}
