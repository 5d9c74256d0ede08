@import java.time.LocalDate
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.NamedRide
@import org.wardline.reports.view.Mark
@import org.wardline.reports.view.MarkedRide
@import org.wardline.reports.view.WeekView
@param WeekView week
@param MarkedRide ride
@param LocalDate date
!{NamedRide named = ride.named();}
!{NamedRide before = ride.before();}
<article class="ride ${ride.mark().word}">
  <header>
    <h3>${named.isPickup() ? "→ To the hospital" : "← Home"} @template.parts.mark(mark = ride.mark())</h3>
    <p>Line <b><bdi>${ride.line()}</bdi></b> · <b><bdi>${named.ride().getVehicle()}</bdi></b>@if(!before.ride().getVehicle().equals(named.ride().getVehicle())) (was <del><bdi>${before.ride().getVehicle()}</bdi></del>)@endif</p>
    <p>${Words.count(named.passengers().size(), "passenger")} · ${week.amount(named.ride().getCost())}@if(before.ride().getCost() != named.ride().getCost()) (was <del>${week.amount(before.ride().getCost())}</del>)@endif</p>
    <small>${ride.id()}</small>
  </header>
  <table>
    <colgroup><col class="time"><col class="town"><col></colgroup>
    @if(!named.isPickup())
      <tr class="hospital">@template.parts.stopTime(at = named.atHospital(), was = before.atHospital(), date = date, zone = week.zone())<th scope="row" colspan="2">Leave the hospital</th></tr>
    @endif
    @for(MarkedRide.Call call : ride.calls())
      <tr class="${call.mark().word}">
        @template.parts.stopTime(at = call.at(), was = call.was(), date = date, zone = week.zone())
        <th scope="row"><bdi>${call.town()}</bdi></th>
        <td><ul>
          @for(MarkedRide.Aboard it : call.passengers())
            <li class="${it.mark().word}"><bdi>${it.name()}</bdi> <small><bdi>${it.ward()}</bdi></small> @template.parts.mark(mark = it.mark())
              @if(it.mark() != Mark.CANCELLED && ride.mark() != Mark.CANCELLED)
                <div class="contact">
                  @if(!it.pickupPoint().isEmpty())<b><bdi>${it.pickupPoint()}</bdi></b>@endif
                  @if(!it.address().isEmpty())
                    @if(it.pickupPoint().isEmpty())<b><bdi>${it.address()}</bdi></b>@else<span class="quiet">Lives at <bdi>${it.address()}</bdi></span>@endif
                  @endif
                  @if(!it.phone().isEmpty())<span class="phone">Tel. <bdi dir="ltr">${it.phone()}</bdi></span>@endif
                </div>
              @endif
            </li>
          @endfor
        </ul></td>
      </tr>
    @endfor
    @if(named.isPickup())
      <tr class="hospital">@template.parts.stopTime(at = named.atHospital(), was = before.atHospital(), date = date, zone = week.zone())<th scope="row" colspan="2">Reach the hospital</th></tr>
    @endif
  </table>
</article>
