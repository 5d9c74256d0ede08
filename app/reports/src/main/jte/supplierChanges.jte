@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.SupplierWeek
@import org.wardline.reports.view.WeekView
@param WeekView week
@param SupplierWeek supplier
!{List<MarkedRide> changes = MarkedRide.changes(supplier.rides());}
@template.parts.page(title = "Changes for " + supplier.name() + ", " + week.firstDay(), styles = List.of("run-sheet.css"), body = @`
@template.parts.masthead(week = week, kind = "Changes to rides", name = supplier.name())
<main>
  <p>@if(changes.isEmpty())None of your rides has changed.@else<b>${Words.count(changes.size(), "ride")}</b> ${changes.size() == 1 ? "is" : "are"} new, changed or cancelled. All others stay as they were.@endif <a class="screen" href="index.html">All days</a></p>
  @template.parts.ridesByDate(week = week, rides = changes)
</main>
@template.parts.sheetFooter(week = week)
`)
