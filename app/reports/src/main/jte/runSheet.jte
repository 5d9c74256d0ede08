@import java.util.List
@import org.wardline.reports.view.LineWeek
@import org.wardline.reports.view.WeekView
@param WeekView week
@param LineWeek line
@template.parts.page(title = "Run sheet of " + line.name() + ", " + week.firstDay(), styles = List.of("run-sheet.css"), body = @`
@template.parts.masthead(week = week, kind = "Run sheet", name = line.name())
<main>
  @template.parts.rideFigures(week = week, rides = line.marked())
  @if(line.vehicles().isEmpty())
    <p>No vehicle is needed on this line this ${week.period().noun()}.</p>
  @endif
  @template.parts.ridesByDate(week = week, rides = line.marked())
</main>
@template.parts.sheetFooter(week = week)
`)
