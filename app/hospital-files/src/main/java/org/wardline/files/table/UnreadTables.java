package org.wardline.files.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wardline.files.value.Text;

/** Knows, by its name, a file, sheet or folder that may change who can work, and is not read. */
public enum UnreadTables {
  OF_HOSPITAL(
      "staff|demand|requests|pins|rotation|history|solver",
      "This table belongs to a ward, and is not read here. Move it to wards/NAME."),
  OF_WARD(
      "towns|fares|lines|cancellationfees",
      "This table belongs to the hospital, and is not read here. Move it beside the folder wards.");

  private static final Pattern LEAVE =
      Pattern.compile(
          "\\b(leave|absent|absences?|away|vacations?|holidays?|sick(ness)?|maternity|unavailab\\w+|(days?|time) off)\\b|חופש");

  private final Pattern misplaced;
  private final String remedy;

  UnreadTables(String misplaced, String remedy) {
    this.misplaced = Pattern.compile(misplaced);
    this.remedy = remedy;
  }

  /** Why a table of this name must not be passed over in such a folder, and what to do. */
  Optional<String> objection(String name) {
    boolean ofNurse = Text.fold(name).startsWith("requests-");
    if (misplaced.matcher(ofNurse ? "requests" : Text.keyword(name)).matches()) {
      return Optional.of(remedy);
    }
    if (ofNurse) {
      return Optional.of("These requests are not read. Save them as a CSV file of this name.");
    }
    return Optional.of(
            "This is not read, and it may say who can work. Leave goes in a ward's requests, and public holidays in the settings.")
        .filter(any -> speaksOfLeave(name));
  }

  /**
   * A folder may hold results or old copies, so only one that stands in for a table is an error.
   */
  void report(UserFile subfolder, Diagnostics diagnostics) {
    String name = subfolder.name();
    List<String> inside =
        subfolder.entries(new Diagnostics()).stream()
            .filter(UserFile::isTabular)
            .map(file -> Text.keyword(file.stem()))
            .toList();
    if (this == OF_HOSPITAL && (inside.contains("staff") || inside.contains("ward"))) {
      diagnostics.unreadError(
          subfolder.position(), name, "This ward is not read. Move it into the folder wards.");
    } else if (!inside.isEmpty() && (isOfWard(name) || speaksOfLeave(name))) {
      diagnostics.unreadError(
          subfolder.position(),
          name,
          "This folder is not read. Put its files in the ward's own folder.");
    } else if (inside.stream().anyMatch(file -> isOfWard(file) || file.startsWith("requests"))) {
      diagnostics.unread(subfolder.position(), name, "This folder is not read.");
    }
  }

  /** Whether a file with this name is meant to be read somewhere. */
  public static boolean mayBearOnWork(String name) {
    return OF_HOSPITAL.objection(name).or(() -> OF_WARD.objection(name)).isPresent()
        || Text.keyword(name).matches("settings|shifts|rules|codes|agency");
  }

  /** Whether a file with this name holds a table that only a ward has. */
  static boolean isOfWard(String name) {
    return OF_HOSPITAL.misplaced.matcher(Text.keyword(name)).matches();
  }

  static boolean speaksOfLeave(String name) {
    return LEAVE.matcher(Text.fold(name).replaceAll("[\\d_-]", " ")).find();
  }
}
