package org.wardline.planning.export;

import java.util.List;

/** Where a billing system takes its exports from. */
public interface ExportTarget {
  /** Stores an export safely, but where the billing system does not see it. */
  void stage(CostExport export, String attempt);

  /**
   * Shows each staged export whose attempt counted, in one step that cannot be repeated. It drops
   * the other attempts at those numbers.
   *
   * @param attempts those that counted, for export 1, 2 and so on
   * @return the numbers of the exports that it has shown
   */
  List<Integer> deliver(String hospital, List<String> attempts);
}
