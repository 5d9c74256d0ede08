package org.wardline.files.table;

import java.util.List;
import org.wardline.files.value.Text;

/**
 * A column of a table.
 *
 * @param required whether the heading must be there, even if its cells may be empty
 * @param help what to write in it, for messages and for the workbooks that init makes
 * @param synonyms other headings that mean this column
 * @param namesOrganisations whether "Total Care" in it is a name, and not the label of a total
 */
public record Column(
    String name, boolean required, String help, List<String> synonyms, boolean namesOrganisations) {
  public static Column required(String name, String help, String... synonyms) {
    return new Column(name, true, help, List.of(synonyms), false);
  }

  public static Column optional(String name, String help, String... synonyms) {
    return new Column(name, false, help, List.of(synonyms), false);
  }

  public Column ofOrganisations() {
    return new Column(name, required, help, synonyms, true);
  }

  Column madeOptional() {
    return new Column(name, false, help, synonyms, namesOrganisations);
  }

  /** The position of this column among the headings, or -1. Its own name beats a synonym. */
  int indexIn(List<String> keywords) {
    int index = keywords.indexOf(Text.keyword(name));
    for (int i = 0; index < 0 && i < synonyms.size(); i++) {
      index = keywords.indexOf(Text.keyword(synonyms.get(i)));
    }
    return index;
  }
}
