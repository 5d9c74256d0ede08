@import org.wardline.reports.view.WeekView
@param WeekView week
@param String kind
@param String name
<header class="masthead">
  <p class="eyebrow">${kind}@if(!name.equals(week.hospital())) · <bdi>${week.hospital()}</bdi>@endif</p>
  <h1><bdi>${name}</bdi></h1>
  <p>${week.edition()}@if(week.isDraft()) <strong class="badge">Not billed</strong>@endif</p>
  @if(week.daysLeftOut().isPresent())<p class="warning">⚠ ${week.daysLeftOut().get()}</p>@endif
</header>
