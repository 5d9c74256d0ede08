@import org.wardline.events.Negotiated
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.WeekView
@param WeekView week
!{Negotiated first = week.run().negotiated().orElse(null);}
@if(first != null)
  <%-- The cost of some of the period's days cannot be set against that of all. --%>
  !{boolean whole = week.daysLeftOut().isEmpty();}
  !{long alone = first.getInitialTransportCost();}
  !{long now = whole ? week.figures().cost() : first.getTransportCost();}
  !{long dearest = Math.max(alone, Math.max(now, first.getTransportCost()));}
  <div class="pair">
    <div class="card" id="saving">
      <h2>The saving</h2>
      <p class="headline"><b>${week.amount(Math.abs(alone - now))}</b> ${week.currency()} ${alone < now ? "more" : "saved"} on transport, ${Words.percent(Math.abs(alone - now), alone)}</p>
      <table class="compare">
        <tr><th scope="row">Each ward alone</th><td>@template.parts.bar(value = alone, most = dearest, kind = "before")</td><td>${week.amount(alone)}</td></tr>
        <tr><th scope="row">As negotiated</th><td>@template.parts.bar(value = first.getTransportCost(), most = dearest)</td><td>${week.amount(first.getTransportCost())}</td></tr>
        @if(whole)
          <tr><th scope="row">After repairs</th><td>@template.parts.bar(value = now, most = dearest)</td><td><b>${week.amount(now)}</b></td></tr>
        @endif
      </table>
      <p class="quiet">“Each ward alone” is from the ${week.period().noun()}'s negotiation, before any repair.
        @if(first.getPointsGivenUp() > 0)The wards then gave up ${Words.count(first.getPointsGivenUp(), "point")}.@endif
        @if(!whole)These figures include the days that another plan has taken over since.@endif</p>
    </div>
  </div>
@endif
