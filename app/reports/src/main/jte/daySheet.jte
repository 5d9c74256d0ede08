@import java.time.LocalDate
@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.SupplierWeek
@import org.wardline.reports.view.WeekView
@param WeekView week
@param SupplierWeek supplier
@param LocalDate day
@param List<MarkedRide> rides
@template.parts.page(title = "Run sheet of " + supplier.name() + ", " + day, styles = List.of("run-sheet.css"), body = @`
@template.parts.masthead(week = week, kind = "Run sheet", name = supplier.name())
<main>
  <h2 class="date">${Words.date(day)} <a class="screen" href="index.html">All days</a></h2>
  @if(!week.covers(day.minusDays(1)) || !week.covers(day) || !week.covers(day.plusDays(1)))
    <p class="edge">This plan has the rides for the shifts of ${Words.dates(week.run().ownDays())}. The plan before or after it may have more rides on this day, such as the way home from a night.</p>
  @endif
  @template.parts.rideFigures(week = week, rides = rides)
  @for(MarkedRide ride : rides)
    @template.parts.ride(week = week, ride = ride, date = day)
  @else
    <p>This plan needs no vehicle on this day.</p>
  @endfor
</main>
@template.parts.sheetFooter(week = week)
`)
