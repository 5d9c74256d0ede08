package org.wardline.files.ward;

import java.util.Optional;
import org.wardline.events.Contact;
import org.wardline.files.hospital.TownsTable;
import org.wardline.files.table.Column;
import org.wardline.files.table.Row;

/** The staff table's columns for the run sheets. */
final class ContactColumns {
  static final Column PICKUP_POINT =
      Column.optional(
          "pickup_point", "Where the vehicle stops, if not at the town's pickup point.");
  static final Column ADDRESS = Column.optional("address", "The home address, for the driver.");
  static final Column PHONE =
      Column.optional("phone", "A number that the driver may call.", "phone number");

  private ContactColumns() {}

  /** Only for a commuter: no driver needs anyone else's, so those stay out of the log. */
  static Optional<Contact> read(Row row, String town, TownsTable towns) {
    Contact contact =
        Contact.newBuilder()
            .setPickupPoint(
                row.get(PICKUP_POINT).shown().or(() -> towns.pickupPoint(town)).orElse(null))
            .setAddress(row.get(ADDRESS).shown().orElse(null))
            .setPhone(row.get(PHONE).shown().orElse(null))
            .build();
    return Optional.of(contact).filter(it -> !it.equals(Contact.newBuilder().build()));
  }
}
