package org.wardline.files.hospital;

import java.util.Optional;
import org.wardline.events.EvenLoad;
import org.wardline.events.Ward;
import org.wardline.events.WishPoints;
import org.wardline.files.value.Text;
import org.wardline.ward.compile.WardCompiler;

/** The settings that say what a roster is worth, and how far a negotiation may change it. */
public record Scoring(
    int maxQualityLoss,
    Optional<Integer> maxPersonLoss,
    Optional<Integer> loadTolerance,
    WishPoints points) {

  static final Scoring USUAL =
      new Scoring(10, Optional.empty(), Optional.empty(), WardCompiler.usualPoints());

  private static final int MOST_LOSS = 1_000_000;
  public static final int MOST_TOLERANCE = 1_000;
  private static final int MOST_POINTS = 100_000;

  Scoring changedBy(SettingsTable table) {

    return new Scoring(
        table.whole(Setting.MAX_QUALITY_LOSS, 0, MOST_LOSS).orElse(maxQualityLoss),
        limit(table, Setting.MAX_PERSON_LOSS, MOST_LOSS, maxPersonLoss),
        limit(table, Setting.LOAD_TOLERANCE, MOST_TOLERANCE, loadTolerance),
        new WishPoints(
            table.whole(Setting.ASK_POINTS, 0, MOST_POINTS).orElse(points.getAsk()),
            table.whole(Setting.LIKE_POINTS, 0, MOST_POINTS).orElse(points.getLike()),
            table.whole(Setting.DISLIKE_POINTS, -MOST_POINTS, 0).orElse(points.getDislike()),
            table.isYes(Setting.NORMALISE_POINTS).orElse(points.getNormalised())));
  }

  /** The word none lifts the limit that would otherwise hold. */
  private static Optional<Integer> limit(
      SettingsTable table, Setting setting, int most, Optional<Integer> otherwise) {
    return table.cell(setting).filter(it -> Text.keyword(it.text()).equals("none")).isPresent()
        ? Optional.empty()
        : table.whole(setting, 0, most).or(() -> otherwise);
  }

  Ward.Builder setOn(Ward.Builder ward) {
    return ward.setMaxQualityLoss(maxQualityLoss)
        .setMaxPersonLoss(maxPersonLoss.orElse(null))
        .setEvenLoad(
            loadTolerance.map(it -> EvenLoad.newBuilder().setTolerance(it).build()).orElse(null))
        .setWishPoints(points.equals(USUAL.points) ? null : points);
  }
}
