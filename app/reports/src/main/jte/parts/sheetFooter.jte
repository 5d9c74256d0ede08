@import org.wardline.reports.view.WeekView
@param WeekView week
<footer><p>Times are in ${week.zone().getId()}.
  @if(week.changes().isPresent())The marks compare this plan with run ${String.join(" and run ", week.changes().get().earlier().runs())}.@endif
  Wardline run ${week.run().run()}</p></footer>
