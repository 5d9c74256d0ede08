package org.wardline.files.hospital;

import java.util.List;
import java.util.Optional;
import org.wardline.events.LeaveRules;
import org.wardline.events.Ward;
import org.wardline.files.table.Folder;
import org.wardline.files.value.Text;

/**
 * The settings that a ward may set for itself.
 *
 * @param leaveTakesWholeDay whether leave from one shift is leave for its whole day
 */
public record WardSettings(
    Scoring scoring,
    LeaveRules leaveRules,
    boolean leaveTakesWholeDay,
    Optional<String> costCentre) {
  public static final List<Setting> SETTINGS =
      List.of(
          Setting.MAX_QUALITY_LOSS,
          Setting.MAX_PERSON_LOSS,
          Setting.LOAD_TOLERANCE,
          Setting.ASK_POINTS,
          Setting.LIKE_POINTS,
          Setting.DISLIKE_POINTS,
          Setting.NORMALISE_POINTS,
          Setting.LEAVE_COUNTS_AS_SHIFT,
          Setting.SHIFT_MAY_RUN_INTO_LEAVE,
          Setting.LEAVE_TAKES_WHOLE_DAY,
          Setting.COST_CENTRE,
          Setting.IGNORE);

  public static final WardSettings USUAL =
      new WardSettings(Scoring.USUAL, new LeaveRules(true, false), false, Optional.empty());

  /** These, with what a ward's own settings table changes. */
  public WardSettings forWard(Folder ward) {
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

  WardSettings changedBy(SettingsTable table) {
    return new WardSettings(
        scoring.changedBy(table),
        new LeaveRules(
            table.isYes(Setting.LEAVE_COUNTS_AS_SHIFT).orElse(leaveRules.getCountsAsShift()),
            table.isYes(Setting.SHIFT_MAY_RUN_INTO_LEAVE).orElse(leaveRules.getShiftMayRunIn())),
        table.isYes(Setting.LEAVE_TAKES_WHOLE_DAY).orElse(leaveTakesWholeDay),
        table.optional(Setting.COST_CENTRE, Text::name).or(() -> costCentre));
  }

  public Ward.Builder setOn(Ward.Builder ward) {
    return scoring.setOn(ward).setLeaveRules(leaveRules);
  }
}
