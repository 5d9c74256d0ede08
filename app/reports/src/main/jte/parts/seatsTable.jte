@import java.time.LocalDate
@import org.wardline.reports.view.SeatsGrid
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@import org.wardline.negotiation.week.Slot
@param WeekView week
@param SeatsGrid grid
@param int[] seats
@param String id
<div class="scroll" tabindex="0">
<table class="heat" id="${id}" style="--columns:${grid.columns().size()}" data-few="${week.run().hospital().getMinPassengers()}">
<thead>
<tr><td rowspan="2"></td>
@for(LocalDate day : week.days())
  !{long span = grid.columns().stream().filter(slot -> slot.day().equals(day)).count();}
  @if(span > 0)<th scope="colgroup" colspan="${span}">${Words.day(day)}</th>@endif
@endfor
</tr>
<tr>
@for(Slot slot : grid.columns())
  <th scope="col" title="${Words.day(slot.day())}, ${slot.shift()}"><bdi>${slot.shift()}</bdi></th>
@endfor
</tr>
</thead>
<tbody>
@for(int row = 0; row < grid.lines().size(); row++)
  <tr><th scope="row"><bdi>${grid.lines().get(row)}</bdi></th>@for(int column = 0; column < grid.columns().size(); column++)<td>${seats[row * grid.columns().size() + column]}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
