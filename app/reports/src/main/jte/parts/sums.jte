@import org.wardline.reports.view.WardRoster
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.HoursWorked
@param WardRoster ward
@param WardRoster.Row row
!{HoursWorked hours = row.hours();}
!{HoursWorked.Balance balance = hours.balance().orElse(null);}
<td class="sum">@if(ward.isUnderMinimum(row))<span class="short">⚠ ${row.shifts()}</span>@else${row.shifts()}@endif</td>
<td class="sum hours">${Words.inHours(hours.paid()).toPlainString()}
  @if(hours.leave() > 0)<small>+ ${Words.inHours(hours.leave()).toPlainString()} leave</small>@endif
  @if(balance != null)<small>target ${Words.inHours(balance.target()).toPlainString()}</small>@endif
  @if(!row.person().getOtherWards().isEmpty())<small>all wards</small>@endif
</td>
@if(ward.hasTargets())
  <td class="sum balance">@if(balance != null)${Words.balance(balance.after())} <small>from ${Words.balance(balance.before())}</small>@endif</td>
@endif
