@import org.wardline.reports.view.ShiftKind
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
@template.parts.rosterTable(week = week, ward = ward, days = week.days(), folder = folder)
<p class="shift-hours">
  @for(WardRoster.Cover cover : ward.cover())
    <span>@if(!week.period().isWeek())<b><bdi>${ward.codes().of(cover.label())}</bdi></b> @endif<bdi>${cover.label()}</bdi> ${ShiftKind.hoursAndNote(cover.shift())}.</span>
  @endfor
  @if(!week.period().isWeek())
    <span><b>–</b> Leave.</span> <span><b>↗</b> In another ward.</span> <span>Grey: not employed, or in another plan.</span>
  @endif
</p>
@if(ward.missing() > 0)
  <dl class="gaps">
    @for(Gap gap : ward.result().gaps())
      <dt>⚠ @for(String part : ward.subject(gap, week))<bdi>${part}</bdi> · @endfor${gap.getMissing()} missing</dt>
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
