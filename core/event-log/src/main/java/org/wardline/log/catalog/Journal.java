package org.wardline.log.catalog;

import java.util.function.Consumer;

/**
 * Records that every reader sees in one order. Writers take no lock: each appends its claim, reads
 * on, and learns from the order whether it came first.
 */
public interface Journal<T> {
  /** Returns when the record is stored. */
  void append(String key, T record);

  /** Hands over, in order, the records that this reader has not yet seen. */
  void catchUp(Consumer<T> reader);
}
