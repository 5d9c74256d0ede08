package org.wardline.replay.audit.wards;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.planning.Samples.SUNDAY;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wardline.events.AgencyOffer;
import org.wardline.events.Calendar;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Loss;
import org.wardline.events.OwnBestFound;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.RosterDrafted;
import org.wardline.events.Ward;
import org.wardline.events.WardBriefed;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.Samples;

/** What a draft may give up. In the own best roster, ann works the one shift that she asked for. */
class WardProgressTest {
  private static final Duty ANN = new Duty("ann", SUNDAY, "Day", "care");
  private static final Duty BOB = new Duty("bob", SUNDAY, "Day", "care");

  private final Ward.Builder ward =
      Ward.newBuilder()
          .setName("W")
          .setStaff(List.of(Samples.person("ann").build(), Samples.person("bob").build()))
          .setDemand(List.of(Samples.demand(SUNDAY, "Day", "care", 1)))
          .setRequests(List.of(new Request("ann", SUNDAY, null, Preference.ASK)))
          .setRules(List.of())
          .setHistory(List.of())
          .setMaxQualityLoss(100);

  @Test
  void thePermittedRangeGrowsWithThePeriod() {
    ward.setMaxQualityLoss(35);
    assertThatCode(() -> draft(10, BOB)).doesNotThrowAnyException();
    assertThatThrownBy(() -> draft(9, BOB)).hasMessageEndingWith("the permitted range is 90");
  }

  @Test
  void theCapGrowsOnlyBeyondFourWeeks() {
    ward.setMaxPersonLoss(80);
    assertThatCode(() -> draft(35, BOB)).doesNotThrowAnyException();
    assertThatThrownBy(() -> draft(34, BOB)).hasMessageEndingWith("their cap leaves 97");
    assertThatThrownBy(() -> draft(14, BOB)).hasMessageEndingWith("their cap leaves 80");
  }

  @Test
  void aLongerPeriodLooksBackAtFewerLosses() {
    ward.setMaxPersonLoss(100).setLosses(List.of(new Loss("ann", SUNDAY.minusDays(21), 30L)));
    assertThatCode(() -> draft(14, BOB)).doesNotThrowAnyException();
    assertThatThrownBy(() -> draft(13, BOB)).hasMessageEndingWith("their cap leaves 70");
  }

  @Test
  void aDraftMayNotHireForAPlaceThatTheOwnBestFills() {
    assertThatThrownBy(() -> draft(7)).hasMessageContaining("more gaps");
    ward.setAgencies(List.of(new AgencyOffer("Bank", List.of(), List.of(), null, 1L)));
    assertThatThrownBy(() -> draft(7)).hasMessageContaining("hires more");
  }

  private void draft(int days, Duty... instead) {
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar()).setDays(days == 7 ? null : days).build();
    Hospital hospital = Hospital.newBuilder(Samples.hospital()).setCalendar(calendar).build();
    WardProgress progress =
        new WardProgress(new WardBriefed(hospital, NightAndMorning.TERMS, ward.build()));
    progress.ownBest(
        OwnBestFound.newBuilder()
            .setDuties(List.of(ANN))
            .setScore(100L)
            .setGaps(List.of())
            .build());
    progress.draft(
        RosterDrafted.newBuilder()
            .setDraft(1)
            .setBasedOn(0)
            .setRemoved(List.of(ANN))
            .setAdded(List.of(instead))
            .setScore(0L)
            .build());
  }
}
