package org.wardline.files.hospital;

import java.util.Optional;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;
import org.wardline.files.value.Text;
import org.wardline.ward.compile.WardCompiler;

/** The settings that say what a roster is worth. */
public record Scoring(int maxQualityLoss, Optional<Integer> maxPersonLoss, WishPoints points) {

  static final Scoring USUAL = new Scoring(10, Optional.empty(), WardCompiler.usualPoints());

  private static final int MOST_LOSS = 1_000_000;
  private static final int MOST_POINTS = 100_000;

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
            table.isYes(Setting.NORMALISE_POINTS).orElse(points.getNormalised())));
  }

  Ward.Builder setOn(Ward.Builder ward) {
    return ward.setMaxQualityLoss(maxQualityLoss)
        .setMaxPersonLoss(maxPersonLoss.orElse(null))
        .setWishPoints(points.equals(USUAL.points) ? null : points);
  }
}
