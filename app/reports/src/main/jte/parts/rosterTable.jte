@import java.time.LocalDate
@import java.util.List
@import org.wardline.reports.pages.Templates
@import org.wardline.reports.view.WallCopy
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
@param WardRoster ward
@param List<LocalDate> days
@param String folder = ""
@param boolean onWall = false
<%-- A table of more than a week is an overview, with codes for the shifts. Only a table of the whole period has sums. --%>
!{WallCopy wall = WallCopy.of(ward);}
!{boolean whole = days.size() == week.days().size();}
!{boolean overview = whole && !week.period().isWeek();}
!{int first = week.days().indexOf(days.get(0));}
!{int end = first + days.size();}
!{int sums = !whole ? 0 : ward.hasTargets() ? 3 : 2;}
<div class="scroll" tabindex="0">
<table class="roster ${overview ? "overview" : whole ? "whole" : "part"}${ward.hasTargets() ? " targets" : ""}" style="--days:${days.size()};--sums:${sums};--rows:${(onWall ? wall.rows() : ward.rows()).size()}">
<thead><tr><th scope="col">Staff</th>
@for(LocalDate day : days)
  <th scope="col" class="${week.isFreeDay(day) ? "free" : null}" title="${Words.date(day)}">@if(overview)<small>${Words.day(day).substring(0, 2)}</small>${day.getDayOfMonth()}@else${Words.day(day)}@endif</th>
@endfor
@for(String heading : List.of("Shifts", "Hours", "Balance").subList(0, sums))<th scope="col" class="sum">${heading}</th>@endfor
</tr></thead>
<tbody>
@for(WardRoster.Row row : onWall ? wall.rows() : ward.rows())
  <tr>
  @if(onWall)
    <th scope="row"><bdi>${wall.name(row)}</bdi></th>
  @else
    <th scope="row"><bdi>${row.name()}</bdi><small><a href="${Templates.link(folder + row.page())}"><bdi>${row.person().getId()}</bdi></a>@if(row.person().getTown() != null) · <bdi>${row.person().getTown()}</bdi>@endif</small></th>
  @endif
  @for(WardRoster.Day day : row.days().subList(first, end))
    @if(!week.covers(day.date()))
      <td class="closed">@if(!overview)<div class="note">see other plan</div>@endif</td>
    @elseif(onWall)
      <td class="${!day.employed() ? "closed" : week.isFreeDay(day.date()) ? "free" : ""}${day.revised() ? " revised" : ""}">@template.parts.dayOnWall(ward = ward, wall = wall, day = day, zone = week.zone(), inShort = overview)</td>
    @else
      <td class="${!day.employed() ? "closed" : overview && week.isFreeDay(day.date()) ? "free" : null}">@if(overview)@template.parts.dayInShort(day = day, codes = ward.codes())@else@template.parts.day(day = day, zone = week.zone())@endif</td>
    @endif
  @endfor
  @if(whole)@template.parts.sums(ward = ward, row = row)@endif
  </tr>
@endfor
@for(WardRoster.Agency agency : ward.agencies())
  <tr class="agency"><th scope="row"><bdi>${agency.name()}</bdi><small>Agency</small></th>
  @for(List<WardRoster.Hired> day : agency.days().subList(first, end))
    <td>
    @for(WardRoster.Hired hired : day)
      @if(overview)
        <div class="chip ${onWall ? ward.colours().of(hired.shift()) : ""}" title="${hired.people()} × ${hired.shift()}, ${hired.task()}"><b><bdi>${ward.codes().of(hired.shift())}</bdi></b>@if(hired.people() > 1)<small>×${hired.people()}</small>@endif</div>
      @else
        <div class="chip ${onWall ? ward.colours().of(hired.shift()) : ""}"><b>${hired.people()} × <bdi>${hired.shift()}</bdi></b><small><bdi>${hired.task()}</bdi></small></div>
      @endif
    @endfor
    </td>
  @endfor
  @if(whole)<td colspan="${sums}"></td>@endif
  </tr>
@endfor
</tbody>
<tbody class="cover">
@for(WardRoster.Cover cover : onWall ? wall.cover() : ward.cover())
  <tr><th scope="row">On <bdi>${cover.label()}</bdi>@if(overview) (<bdi>${ward.codes().of(cover.label())}</bdi>)@endif</th>
  @for(int day = first; day < end; day++)
    !{WardRoster.Headcount count = cover.days().get(day);}
    <td>@if(week.covers(week.days().get(day)))<span class="${count.isShort() ? "short" : null}">@if(overview)${count.working()}@else${count.text()}@endif</span>@endif</td>
  @endfor
  @if(whole)<td colspan="${sums}"></td>@endif
  </tr>
@endfor
</tbody>
</table>
</div>
