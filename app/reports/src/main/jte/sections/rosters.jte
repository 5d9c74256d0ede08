@import org.wardline.reports.pages.Templates
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
<%-- A closed roster is not laid out, which keeps a large hospital's report quick. --%>
!{boolean few = week.wards().size() <= 6;}
<section id="rosters">
  <h2>Rosters <button id="open-all" class="screen">Open or close all</button></h2>
  @template.parts.key()
  @for(int i = 0; i < week.wards().size(); i++)
    !{WardRoster ward = week.wards().get(i);}
    !{String folder = ward.folder() + "/";}
    <details class="card" id="ward-${i}" open="${few}">
      <summary><b><bdi>${ward.name()}</bdi></b> <span class="quiet">${ward.after().granted()} of ${Words.count(ward.asked(), "request")} granted · ${Words.count(ward.moved(), "shift")} moved</span>@if(ward.missing() > 0) <span class="short">⚠ ${ward.missing()} not met</span>@endif</summary>
      <p class="screen files">For this ward alone: <a href="${Templates.link(folder + "roster.html")}">wall copy</a> · <a href="${Templates.link(folder + "head-nurse.html")}">head nurse's view@if(!week.period().isWeek()), with each week in full@endif</a> · <a href="${Templates.link(folder + "roster.xlsx")}">workbook</a> · <a href="${Templates.link(folder + "preferences.html")}">preference page</a></p>
      @template.parts.grid(week = week, ward = ward, folder = folder)
    </details>
  @endfor
</section>
