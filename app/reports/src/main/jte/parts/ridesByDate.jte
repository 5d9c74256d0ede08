@import java.time.LocalDate
@import java.util.List
@import java.util.Map
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.WeekView
@param WeekView week
@param List<MarkedRide> rides
@for(Map.Entry<LocalDate, List<MarkedRide>> day : MarkedRide.byDate(rides, week.zone()).entrySet())
  <section>
    <h2>${Words.date(day.getKey())}</h2>
    @for(MarkedRide ride : day.getValue())
      @template.parts.ride(week = week, ride = ride, date = day.getKey())
    @endfor
  </section>
@endfor
