@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.NamedRide
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.SupplierWeek
@import org.wardline.reports.view.WeekView
@param WeekView week
@param SupplierWeek supplier
!{boolean revised = week.changes().isPresent();}
@template.parts.page(title = "Rides of " + supplier.name() + ", " + week.firstDay(), styles = List.of("run-sheet.css"), body = @`
@template.parts.masthead(week = week, kind = "Rides", name = supplier.name())
<main>
  @template.parts.rideFigures(week = week, rides = supplier.rides())
  <p class="screen files">Every stop as a table: <a href="stops.csv">stops.csv</a>.@if(revised) Only the changes: <a href="changes.html">as a page</a>, or <a href="changes.csv">changes.csv</a>.@endif</p>
  <div class="card">
    <table class="days">
      <thead><tr><th scope="col">Run sheet</th><th scope="col">Vehicles</th><th scope="col">First ride</th>@if(revised)<th scope="col">Changes</th>@endif</tr></thead>
      @for(Map.Entry<LocalDate, List<MarkedRide>> day : supplier.days(week).entrySet())
        !{List<NamedRide> driven = MarkedRide.driven(day.getValue());}
        !{int changes = MarkedRide.changes(day.getValue()).size();}
        <tr>
          <th scope="row"><a href="${day.getKey().toString()}.html">${Words.day(day.getKey())}</a></th>
          <td>${driven.size()}</td>
          <td>@if(!driven.isEmpty())${Words.time(driven.get(0).start(), week.zone())}@endif</td>
          @if(revised)<td>@if(changes > 0)<strong class="mark changed">${changes}</strong>@endif</td>@endif
        </tr>
      @endfor
    </table>
  </div>
</main>
@template.parts.sheetFooter(week = week)
`)
