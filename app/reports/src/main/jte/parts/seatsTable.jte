@import java.time.LocalDate
@import org.wardline.reports.view.SeatsGrid
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@import org.wardline.negotiation.week.Slot
@param WeekView week
@param SeatsGrid grid
@param int[] seats
@param String id
<div class="seats" id="${id}" data-few="${week.run().hospital().getMinPassengers()}">
@for(SeatsGrid.Part part : grid.parts())
<div class="scroll" tabindex="0">
<table class="heat" style="--columns:${part.columns().size()};--days:${part.days().size()}">
<thead>
<tr><td rowspan="2"></td>
@for(LocalDate day : part.days())
  !{long span = part.columns().stream().filter(slot -> slot.day().equals(day)).count();}
  @if(span > 0)<th scope="colgroup" colspan="${span}">${Words.day(day)}</th>@endif
@endfor
</tr>
<tr>
@for(Slot slot : part.columns())
  <th scope="col" title="${Words.day(slot.day())}, ${week.run().week().label(slot.shift())}"><bdi>${week.run().week().label(slot.shift())}</bdi>@if(!grid.remark(slot).isEmpty())<small>${grid.remark(slot)}</small>@endif</th>
@endfor
</tr>
</thead>
<tbody>
@for(int row = 0; row < grid.lines().size(); row++)
  <tr><th scope="row"><bdi>${grid.lines().get(row)}</bdi></th>@for(int column = 0; column < part.columns().size(); column++)<td>${seats[part.cell(row, column)]}</td>@endfor</tr>
@endfor
</tbody>
</table>
</div>
@endfor
</div>
