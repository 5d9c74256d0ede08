@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@import org.wardline.reports.view.LineWeek
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.NamedRide
@param WeekView week
@param LineWeek line
@template.parts.page(title = "Run sheet of " + line.name() + ", " + week.firstDay(), styles = List.of("run-sheet.css"), body = @`
@template.parts.masthead(week = week, kind = "Run sheet", name = line.name())
<main>
  <dl class="figures">
    @template.parts.figure(label = "Vehicles", value = Words.number(line.vehicles().size()), note = "each one way")
    @template.parts.figure(label = "Passengers", value = Words.number(line.passengers()))
    @template.parts.figure(label = "Fares", value = week.amount(LineWeek.costOf(line.vehicles())), note = week.currency())
  </dl>
  @if(line.vehicles().isEmpty())
    <p>No vehicle is needed on this line this ${week.period().noun()}.</p>
  @endif
  @for(Map.Entry<LocalDate, List<NamedRide>> day : line.vehiclesByDate(week.zone()).entrySet())
    <section>
      <h2>${Words.date(day.getKey())}</h2>
      @for(NamedRide ride : day.getValue())
        @template.parts.ride(week = week, named = ride, date = day.getKey())
      @endfor
    </section>
  @endfor
</main>
<footer><p>Times are in ${week.zone().getId()}. This sheet replaces every earlier one for these days. Wardline run ${week.run().run()}</p></footer>
`)
