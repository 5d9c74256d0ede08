@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.NamedRide
@import org.wardline.reports.view.LineWeek
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.WeekView
@param WeekView week
@param List<MarkedRide> rides
!{List<NamedRide> driven = MarkedRide.driven(rides);}
!{int changes = MarkedRide.changes(rides).size();}
<dl class="figures">
  @template.parts.figure(label = "Vehicles", value = Words.number(driven.size()), note = "each one way")
  @template.parts.figure(label = "Passengers", value = Words.number(driven.stream().mapToLong(it -> it.passengers().size()).sum()))
  @template.parts.figure(label = "Fares", value = week.amount(LineWeek.costOf(driven)), note = week.currency())
  @if(week.changes().isPresent())
    @template.parts.figure(label = "Changes", value = Words.number(changes), note = changes == 1 ? "ride" : "rides", alarm = changes > 0)
  @endif
</dl>
