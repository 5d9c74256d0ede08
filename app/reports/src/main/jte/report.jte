@import java.util.List
@import java.util.Optional
@import org.wardline.reports.view.RevisionChanges
@import org.wardline.reports.view.WeekView
@param WeekView week
!{Optional<RevisionChanges> changes = week.changes();}
<%-- To add a section, write a template in sections/ that takes the week, and list it twice below. --%>
@template.parts.page(
  title = week.hospital() + ", " + week.period().inShort(),
  landscape = !week.period().isWeek(),
  styles = List.of("roster.css", "report.css", "console.css"),
  scripts = List.of("report.js", "seats.js", "curves.js", "console.js"),
  body = @`
@template.parts.masthead(week = week, kind = "Rosters and transport", name = week.hospital())
<nav class="screen">
  @if(changes.isPresent())<a href="#changes">Changes</a>@endif
  <a href="#result">Result</a>
  <a href="#console">Negotiation</a>
  <a href="#seats">Seats</a>
  <a href="#costs">Costs</a>
  <a href="#fairness">Fairness</a>
  <a href="#rosters">Rosters</a>
</nav>
<main>
<%-- The changes are a repair's result. A period that was planned anew may have hundreds, so they come last. --%>
@if(changes.isPresent() && week.run().isRepair())
@template.sections.changes(week = week, changes = changes.get())
@endif
@template.sections.result(week = week)
@template.sections.console(week = week)
@template.sections.seats(week = week)
@template.sections.costs(week = week)
@template.sections.fairness(week = week)
@template.sections.rosters(week = week)
@if(changes.isPresent() && !week.run().isRepair())
@template.sections.changes(week = week, changes = changes.get())
@endif
</main>
<footer>
  <p>Wardline run ${week.run().run()} · protocol ${week.run().opening().getTerms().getProtocol()} · seed ${week.run().opening().getTerms().getSeed()} · effort ${week.run().opening().getTerms().getEffort()}</p>
  <p>Seal ${week.run().seal()}</p>
</footer>
`)
