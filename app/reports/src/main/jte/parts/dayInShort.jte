@import org.wardline.reports.view.Colour
@import org.wardline.reports.view.ShiftCodes
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WorkedShift
@param WardRoster.Day day
@param ShiftCodes codes
@for(WorkedShift duty : day.workedShifts())
  <div class="chip ${duty.colour().word()}${duty.moved() ? " moved" : ""}" title="${duty.label()}, ${duty.task()}"><b><bdi>${codes.of(duty.label())}</bdi></b>@if(duty.colour() != Colour.NEUTRAL)<small>${duty.colour().symbol}</small>@endif</div>
@endfor
@if(day.elsewhere())
  <div class="chip elsewhere" title="In another ward">↗</div>
@endif
@if(day.leave())
  <div class="chip leave" title="Leave">–</div>
@elseif(!day.unmet().isEmpty())
  <div class="chip unmet" title="Not given: ${String.join(", ", day.unmet())}">☆</div>
@elseif(day.workedShifts().isEmpty() && !day.elsewhere() && !day.refused().isEmpty())
  <div class="chip refuse" title="Refused: ${String.join(", ", day.refused())}">${Colour.REFUSE.symbol}</div>
@endif
