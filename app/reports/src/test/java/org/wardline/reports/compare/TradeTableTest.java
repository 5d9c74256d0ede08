package org.wardline.reports.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.wardline.planning.NightAndMorning;
import org.wardline.reports.view.Load;
import org.wardline.reports.view.LoadChange;
import org.wardline.reports.view.SavingParts;

class TradeTableTest {
  @Test
  void moreEveningsAreNoPartOfAWholeAndDoNotCancelFewerNights() {
    TradeDraft draft = draft(OptionalInt.of(1));

    assertThat(table(draft).cells(draft)).endsWith("24 (-7)", "50 (+5)");
    assertThat(draft.nightsAndEveningsMoved()).isEqualTo(12);
  }

  @Test
  void onlyAToleranceAboveZeroComesWithACaution() {
    assertThat(table(draft(OptionalInt.of(1))).caution()).isPresent();
    assertThat(table(draft(OptionalInt.of(0)), draft(OptionalInt.empty())).caution()).isEmpty();
  }

  private static TradeDraft draft(OptionalInt tolerance) {
    LoadChange commuters = new LoadChange(new Load(31, 45, 0, 76, 0), new Load(24, 50, 0, 74, 0));
    return new TradeDraft(
        tolerance, BigDecimal.ONE, 100, 60, new SavingParts(10, 10, 0, 40), 5, 5, commuters);
  }

  private static TradeTable table(TradeDraft... drafts) {
    return new TradeTable(
        new NightAndMorning().week(NightAndMorning.MONDAY).hospital(),
        NightAndMorning.TERMS,
        List.of(drafts));
  }
}
