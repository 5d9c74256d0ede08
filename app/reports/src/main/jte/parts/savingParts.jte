@import org.wardline.planning.text.Words
@import org.wardline.reports.view.SavingParts
@import org.wardline.reports.view.WeekView
@param WeekView week
!{SavingParts parts = SavingParts.of(week.run());}
<table class="numbers" id="saving-parts">
  <tr><th scope="row">Saved by fuller vehicles</th><td><b>${week.amount(parts.fullerVehicles())}</b></td></tr>
  <tr><th scope="row">Saved by fewer riders <small>${Words.number(parts.riders())} instead of ${Words.number(parts.ridersAlone())}, each one way</small></th><td><b>${week.amount(parts.fewerRiders())}</b></td></tr>
</table>
