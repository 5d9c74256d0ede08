@import java.time.LocalDate
@import org.wardline.reports.view.LineWeek
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@import org.wardline.events.Direction
@import org.wardline.events.Stop
@import org.wardline.planning.week.NamedRide
@param WeekView week
@param NamedRide named
@param LocalDate date
!{boolean pickup = named.trip().getDirection() == Direction.PICKUP;}
!{String atHospital = Words.time(named.trip().getAt(), week.zone());}
<article class="ride">
  <header>
    <h3>${pickup ? "→ To the hospital" : "← Home"}</h3>
    <p><b><bdi>${named.ride().getVehicle()}</bdi></b> · ${Words.count(named.passengers().size(), "passenger")} · ${week.amount(named.ride().getCost())}</p>
    <small>${named.ride().getId()}</small>
  </header>
  <table>
    <colgroup><col class="time"><col class="town"><col></colgroup>
    @if(!pickup)
      <tr class="hospital"><td>${atHospital}</td><th scope="row" colspan="2">Leave the hospital</th></tr>
    @endif
    @for(Stop stop : named.ride().getStops())
      !{LocalDate stopDate = LocalDate.ofInstant(stop.getAt(), week.zone());}
      <tr>
        <td>${Words.time(stop.getAt(), week.zone())}@if(!stopDate.equals(date))<small>${Words.day(stopDate)}</small>@endif</td>
        <th scope="row"><bdi>${stop.getTown()}</bdi></th>
        <td><ul>
          @for(NamedRide.Passenger passenger : LineWeek.passengersAt(stop, named))
            <li><bdi>${Words.name(passenger.person())}</bdi> <small><bdi>${passenger.seat().getWard()}</bdi></small></li>
          @endfor
        </ul></td>
      </tr>
    @endfor
    @if(pickup)
      <tr class="hospital"><td>${atHospital}</td><th scope="row" colspan="2">Reach the hospital</th></tr>
    @endif
  </table>
</article>
