package org.wardline.files.hospital;

import java.util.List;
import java.util.Optional;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;
import org.wardline.files.table.Folder;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Text;
import org.wardline.ward.compile.WardCompiler;

/** The settings that say what a roster is worth. A ward may set them for itself. */
public record Scoring(int maxQualityLoss, Optional<Integer> maxPersonLoss, WishPoints points) {
  public static final List<Setting> SETTINGS =
      List.of(
          Setting.MAX_QUALITY_LOSS,
          Setting.MAX_PERSON_LOSS,
          Setting.ASK_POINTS,
          Setting.LIKE_POINTS,
          Setting.DISLIKE_POINTS,
          Setting.NORMALISE_POINTS);

  static final Scoring USUAL = new Scoring(10, Optional.empty(), WardCompiler.usualPoints());

  private static final int MOST_LOSS = 1_000_000;
  private static final int MOST_POINTS = 100_000;
  private static final Keywords<Boolean> YES_OR_NO =
      new Keywords<Boolean>("yes or no")
          .with(true, "yes", "true", "1")
          .with(false, "no", "false", "0");

  /** These, with what a ward's own settings table changes. */
  public Scoring forWard(Folder ward) {
    SettingsTable table =
        new SettingsTable(ward.optional(SettingsTable.LAYOUT), ward.diagnostics());
    for (Setting setting : Setting.values()) {
      if (!SETTINGS.contains(setting)) {
        String message = setting.word() + " is for the whole hospital. Move it to those settings.";
        table.cell(setting).ifPresent(cell -> cell.error(message));
      }
    }
    return changedBy(table);
  }

  Scoring changedBy(SettingsTable table) {
    boolean uncapped =
        table
            .cell(Setting.MAX_PERSON_LOSS)
            .filter(it -> Text.keyword(it.text()).equals("none"))
            .isPresent();
    return new Scoring(
        table.whole(Setting.MAX_QUALITY_LOSS, 0, MOST_LOSS).orElse(maxQualityLoss),
        uncapped
            ? Optional.empty()
            : table.whole(Setting.MAX_PERSON_LOSS, 0, MOST_LOSS).or(() -> maxPersonLoss),
        new WishPoints(
            table.whole(Setting.ASK_POINTS, 0, MOST_POINTS).orElse(points.getAsk()),
            table.whole(Setting.LIKE_POINTS, 0, MOST_POINTS).orElse(points.getLike()),
            table.whole(Setting.DISLIKE_POINTS, -MOST_POINTS, 0).orElse(points.getDislike()),
            table
                .optional(Setting.NORMALISE_POINTS, YES_OR_NO::parse)
                .orElse(points.getNormalised())));
  }

  public Ward.Builder setOn(Ward.Builder ward) {
    return ward.setMaxQualityLoss(maxQualityLoss)
        .setMaxPersonLoss(maxPersonLoss.orElse(null))
        .setWishPoints(points.equals(USUAL.points) ? null : points);
  }
}
