@import java.time.ZoneId
@import org.wardline.reports.view.WallCopy
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WorkedShift
@param WardRoster ward
@param WallCopy wall
@param WardRoster.Day day
@param ZoneId zone
@param boolean inShort
@for(WorkedShift duty : day.workedShifts())
  <div class="chip ${ward.colours().of(duty.label())}">
  @if(inShort)
    <b><bdi>${ward.codes().of(duty.label())}</bdi></b>@if(!wall.isUsual(duty.task()))<sup><bdi>${wall.taskCodes().of(duty.task())}</bdi></sup>@endif
  @else
    <b><bdi>${duty.label()}</bdi></b>@if(!wall.isUsual(duty.task())) <bdi>${duty.task()}</bdi>@endif
    <small>${duty.hours(zone)}@if(!duty.kind().note.isEmpty()), ${duty.kind().note}@endif</small>
  @endif
  </div>
@endfor
@if(day.elsewhere())
  <div class="chip elsewhere">↗@if(!inShort) Another ward@endif</div>
@endif
@if(day.leave() && day.employed())
  <div class="chip leave">${inShort ? "–" : "Leave"}</div>
@endif
