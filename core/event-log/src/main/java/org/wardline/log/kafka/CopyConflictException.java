package org.wardline.log.kafka;

import org.wardline.log.LogException;

/** A hospital has another past on the cluster than in the data folder. */
public final class CopyConflictException extends LogException {
  private static final long serialVersionUID = 1;

  CopyConflictException(String what) {
    super(
        "The cluster has %s that the data folder lacks, so a copy would mix two calendars of one hospital. If the hospital has moved already, use the cluster. If not, name a cluster that does not have it."
            .formatted(what));
  }
}
