@import java.time.ZoneId
@import org.wardline.reports.view.WorkedShift
@import org.wardline.reports.view.Colour
@import org.wardline.reports.view.WardRoster
@param WardRoster.Day day
@param ZoneId zone
@for(WorkedShift duty : day.workedShifts())
  !{String travel = duty.travel(zone);}
  <div class="chip ${duty.colour().word()}${duty.moved() ? " moved" : ""}"><b>${duty.colour().symbol} <bdi>${duty.label()}</bdi>@if(duty.moved()) ⇄@endif</b><small><bdi>${duty.task()}</bdi>@if(!duty.kind().note.isEmpty()), ${duty.kind().note}@endif</small>@if(!travel.isEmpty())<small class="travel">${travel}</small>@endif</div>
@endfor
@for(String shift : day.dropped())
  <div class="note">was <del><bdi>${shift}</bdi></del></div>
@endfor
@for(String shift : day.unmet())
  <div class="chip unmet">☆ <bdi>${shift}</bdi> not given</div>
@endfor
@if(day.elsewhere())
  <div class="chip elsewhere">↗ In another ward</div>
@endif
@if(!day.employed())
  <div class="note">not employed</div>
@elseif(day.leave())
  <div class="chip leave">Leave</div>
@else
  @for(String shift : day.refused())
    <div class="chip refuse">${Colour.REFUSE.symbol} <bdi>${shift}</bdi></div>
  @endfor
@endif
