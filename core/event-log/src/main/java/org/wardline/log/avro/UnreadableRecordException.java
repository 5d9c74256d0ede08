package org.wardline.log.avro;

import org.wardline.log.LogException;

/**
 * One record cannot be decoded. Trying again will not help, and the records after it may be fine.
 */
public final class UnreadableRecordException extends LogException {
  private static final long serialVersionUID = 1;

  private final boolean unknownSchema;

  UnreadableRecordException(String why, boolean unknownSchema) {
    super(why);
    this.unknownSchema = unknownSchema;
  }

  /** Whether the record may be sound, and it is this reader that lacks its schema. */
  public boolean hasUnknownSchema() {
    return unknownSchema;
  }
}
