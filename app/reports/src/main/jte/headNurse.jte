@import java.time.LocalDate
@import java.util.List
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
@param WardRoster ward
@template.parts.page(title = "Head nurse's view of " + ward.name() + ", " + week.firstDay(), styles = List.of("roster.css"), landscape = !week.period().isWeek(), body = @`
@template.parts.masthead(week = week, kind = "Head nurse's view", name = ward.name())
<main>
  <p class="private">This page shows wishes and home towns. For the wall, print the <a href="roster.html">wall copy</a>.</p>
  <dl class="figures screen">
    @template.parts.figure(label = "Requests granted", value = Words.number(ward.after().granted()), note = "of " + Words.number(ward.asked()))
    @template.parts.figure(label = "Shifts moved", value = Words.number(ward.moved()), note = "of " + Words.number(ward.shifts()))
    @template.parts.figure(label = "Points given up", value = Words.number(ward.pointsGivenUp()), note = "(" + Words.number(ward.permittedRange()) + " permitted)")
    @template.parts.figure(label = "Share of transport", value = week.amount(ward.cost()), note = week.currency())
    @if(week.hasAgency())
      @template.parts.figure(label = "Agency", value = week.amount(ward.hired().cost()), note = week.currency() + ", for " + Words.count(ward.hired().shifts(), "shift"))
    @endif
  </dl>
  @template.parts.key()
  @template.parts.grid(week = week, ward = ward)
  @if(!week.period().isWeek())
    @for(List<LocalDate> days : week.weeks())
      <section class="one-week">
        <h2>${Words.days(days)}</h2>
        @template.parts.rosterTable(week = week, ward = ward, days = days)
      </section>
    @endfor
  @endif
</main>
<footer>
  <p>
    “Own way” means that no vehicle comes, and the hospital pays for the journey.
    <span class="screen">A person's id links to their own page.</span>
  </p>
  <p class="screen">Wardline run ${week.run().run()}</p>
</footer>
`)
