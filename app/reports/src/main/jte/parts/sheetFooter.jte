@import org.wardline.planning.text.Words
@import org.wardline.reports.view.WeekView
@param WeekView week
<footer><p>Times are in ${week.zone().getId()}.
  @if(week.changes().isPresent())The marks compare this plan with ${Words.runs(week.changes().get().earlier().runs().stream())}.@endif
  Wardline run ${week.run().run()}</p></footer>
