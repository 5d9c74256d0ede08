@import java.time.LocalDate
@import java.util.List
@import org.wardline.events.Person
@import org.wardline.planning.text.Words
@import org.wardline.reports.review.WardDays
@import org.wardline.reports.review.WardReview
@param WardReview review
@param List<LocalDate> days
<div class="scroll" tabindex="0" role="region" aria-label="${Words.days(days)}">
  <table class="roster" style="--days: ${days.size()}">
    <thead><tr><th scope="col">${days.get(0).getYear()}</th>
      @for(LocalDate day : days)
        <th scope="col" class="${review.isWeekend(day) || review.isHoliday(day) ? "free" : ""}">${Words.day(day)}@if(review.isHoliday(day))<small>Holiday</small>@endif</th>
      @endfor
    </tr></thead>
    <tbody>
      @for(Person person : review.ward().getStaff())
        <tr><th scope="row"><bdi>${Words.name(person)}</bdi>@if(!Words.name(person).equals(person.getId())) <small><bdi>${person.getId()}</bdi></small>@endif</th>
          @for(LocalDate day : days)
            <td>@for(WardDays.Mark mark : review.days().of(person, day))<div class="chip ${mark.style()}">${mark.text()}</div>@endfor</td>
          @endfor
        </tr>
      @endfor
      @for(String post : review.days().posts(days))
        <tr class="cover"><th scope="row"><bdi>${post}</bdi></th>
          @for(LocalDate day : days)<td>${review.days().needed(post, day)}</td>@endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
