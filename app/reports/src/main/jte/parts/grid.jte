@import java.time.LocalDate
@import org.wardline.reports.pages.Templates
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@import org.wardline.events.Gap
@import org.wardline.events.RuleOverride
@param WeekView week
@param WardRoster ward
@param String folder = ""
@if(ward.result().outcome().getTimedOut())
  <p class="warning">⚠ This ward's agent stopped answering, so it took no further part in the negotiation.</p>
@endif
@if(ward.missing() > 0)
  <p class="warning"><b>⚠ ${Words.count(ward.missing(), "shift")} could not be met.</b> The reasons are under the roster.</p>
@endif
<div class="scroll" tabindex="0">
<table class="roster">
<thead><tr><th scope="col">Staff</th>
@for(LocalDate day : week.days())
  <th scope="col" class="${week.isFreeDay(day) ? "free" : null}">${Words.day(day)}</th>
@endfor
<th scope="col">Shifts</th></tr></thead>
<tbody>
@for(WardRoster.Row row : ward.rows())
  <tr><th scope="row"><bdi>${row.name()}</bdi><small><a href="${Templates.link(folder + row.calendar())}" title="Calendar file"><bdi>${row.person().getId()}</bdi></a>@if(row.person().getTown() != null) · <bdi>${row.person().getTown()}</bdi>@endif</small></th>
  @for(WardRoster.Day day : row.days())
    <td>@if(week.covers(day.date()))@template.parts.day(day = day, zone = week.zone())@else<div class="note">see other plan</div>@endif</td>
  @endfor
  <td>@if(ward.isUnderMinimum(row))<span class="short">⚠ ${row.workedShifts().size()}</span>@else${row.workedShifts().size()}@endif</td></tr>
@endfor
</tbody>
<tbody class="cover">
@for(WardRoster.Cover cover : ward.cover())
  <tr><th scope="row">On <bdi>${cover.shift()}</bdi></th>
  @for(int day = 0; day < cover.days().size(); day++)
    !{WardRoster.Headcount count = cover.days().get(day);}
    <td>@if(week.covers(week.days().get(day)))<span class="${count.isShort() ? "short" : null}">${count.text()}</span>@endif</td>
  @endfor
  <td></td></tr>
@endfor
</tbody>
</table>
</div>
@if(ward.missing() > 0)
  <dl class="gaps">
    @for(Gap gap : ward.result().gaps())
      <dt>⚠ @for(String part : ward.subject(gap))<bdi>${part}</bdi> · @endfor${gap.getMissing()} missing</dt>
      <dd>${Words.leftToRight(gap.getReason())}</dd>
    @endfor
  </dl>
@endif
@if(!ward.overrides().isEmpty())
  <dl class="gaps">
    @for(RuleOverride override : ward.overrides())
      <dt>⚠ Rule overridden@for(String part : ward.subject(override)) · <bdi>${part}</bdi>@endfor</dt>
      <dd><bdi>${override.getReason()}</bdi></dd>
    @endfor
  </dl>
@endif
