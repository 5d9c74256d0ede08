package org.wardline.reports.review;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.ReadingNotes;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.pages.Templates;

/** A folder with a page for each ward. A page shows no other ward's files. */
public final class ReviewPages {
  private ReviewPages() {}

  public static void write(
      WeekInput input, ReadingNotes ofHospital, Map<String, ReadingNotes> ofWards, Path folder) {
    FileNames names = new FileNames(input.wards().stream().map(Ward::getName).toList());
    WholeFolder.at(folder, "pages of checked files")
        .write(
            files -> {
              for (Ward ward : input.wards()) {
                Map<String, Object> parameters =
                    Map.of(
                        "review",
                        new WardReview(input.hospital(), ward),
                        "ofWard",
                        Objects.requireNonNull(ofWards.get(ward.getName())),
                        "ofHospital",
                        ofHospital);
                files.add(
                    names.of(ward.getName()) + ".html", Templates.render("review", parameters));
              }
            });
  }
}
