@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.ShiftKind
@import org.wardline.reports.view.WallCopy
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@param WeekView week
@param WardRoster ward
!{WallCopy wall = WallCopy.of(ward);}
!{boolean inShort = !week.period().isWeek();}
@template.parts.page(title = "Roster of " + ward.name() + ", " + week.firstDay(), styles = List.of("roster.css", "shifts.css", "wall.css"), landscape = inShort, body = @`
@template.parts.masthead(week = week, kind = "Roster", name = ward.name())
<main>
  @if(ward.result().drafts().isEmpty())
    <p class="warning">⚠ This ward has no roster yet, because its agent never answered.</p>
  @elseif(ward.missing() > 0)
    <p class="warning">⚠ ${Words.count(ward.missing(), "shift")} could not be met. The head nurse has the reasons.</p>
  @endif
  <ul class="key" aria-label="Key">
    @for(WardRoster.Cover cover : wall.cover())
      <li><span class="chip ${ward.colours().of(cover.label())}">@if(inShort)<b><bdi>${ward.codes().of(cover.label())}</bdi></b> @endif<bdi>${cover.label()}</bdi> ${ShiftKind.hoursAndNote(cover.shift())}</span></li>
    @endfor
    @if(inShort)
      @for(String task : wall.tasks().stream().skip(1).toList())
        <li><sup><bdi>${wall.taskCodes().of(task)}</bdi></sup> <bdi>${task}</bdi></li>
      @endfor
      <li><span class="chip leave">– Leave</span></li>
      @if(wall.rows().stream().anyMatch(row -> !row.person().getOtherWards().isEmpty()))
        <li><span class="chip elsewhere">↗ Another ward</span></li>
      @endif
    @endif
    @if(wall.tasks().size() > 1)<li>The task is <bdi>${wall.tasks().get(0)}</bdi> where no other is shown.</li>@endif
    @if(wall.hasRevisedDays())<li><span class="chip revised">Changed in this revision</span></li>@endif
  </ul>
  @template.parts.rosterTable(week = week, ward = ward, days = week.days(), onWall = true)
</main>
<footer><p>Wardline run ${week.run().run()}</p></footer>
`)
