@import org.wardline.reports.pages.Templates
@import org.wardline.reports.view.LineWeek
@import org.wardline.reports.view.SupplierWeek
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
!{long dearestLine = week.lines().stream().mapToLong(LineWeek::cost).max().orElse(0);}
!{long dearestWard = week.wards().stream().mapToLong(WardRoster::cost).max().orElse(0);}
<section id="costs">
  <h2>Cost by line and by ward</h2>
  <p class="quiet">A ride's cost is shared equally among its passengers. <span class="screen">A line's name opens its run sheet.</span></p>
  <div class="card scroll">
    <table class="numbers" id="line-costs">
      <thead><tr><th scope="col">Line</th><th scope="col">Vehicles</th><th scope="col">Passengers</th><th scope="col">Fallback rides</th><th scope="col">Cost, ${week.currency()}</th><td class="bars"></td></tr></thead>
      @for(LineWeek line : week.lines())
        <tr><th scope="row"><a href="${Templates.link(line.file())}"><bdi>${line.name()}</bdi></a></th><td>${Words.number(line.vehicles().size())}</td><td>${Words.number(line.passengers())}</td><td>${Words.number(line.fallbackRides())}</td><td><b>${week.amount(line.cost())}</b></td><td class="bars">@template.parts.bar(value = line.cost(), most = dearestLine)</td></tr>
      @endfor
    </table>
    @if(!week.suppliers().isEmpty())
      <p class="screen files" id="suppliers">Run sheets by day@for(SupplierWeek supplier : week.suppliers()) · <a href="${Templates.link(supplier.folder() + "/index.html")}"><bdi>${supplier.name()}</bdi></a>@endfor</p>
    @endif
  </div>
  <div class="card scroll">
    <table class="numbers" id="ward-costs">
      <thead><tr><th scope="col">Ward</th><th scope="col">Staff</th><th scope="col">Shifts moved</th><th scope="col">Points given up</th><th scope="col">Permitted</th><th scope="col">Cost, ${week.currency()}</th><td class="bars"></td></tr></thead>
      @for(int i = 0; i < week.wards().size(); i++)
        !{WardRoster ward = week.wards().get(i);}
        <tr><th scope="row"><a href="#ward-${i}"><bdi>${ward.name()}</bdi></a></th><td>${ward.rows().size()}</td><td>${Words.number(ward.moved())}</td><td>${Words.number(ward.pointsGivenUp())}</td><td class="quiet">${Words.number(ward.permittedRange())}</td><td><b>${week.amount(ward.cost())}</b></td><td class="bars">@template.parts.bar(value = ward.cost(), most = dearestWard)</td></tr>
      @endfor
    </table>
  </div>
  @if(week.hired().shifts() > 0)
    <div class="card scroll">
      <h3>Hired from outside</h3>
      <p class="quiet">This is no part of the cost of transport. Each shift is in agency.csv.</p>
      <table class="numbers" id="agency-costs">
        <thead><tr><th scope="col">Ward</th><th scope="col">Shifts</th><th scope="col">Cost, ${week.currency()}</th></tr></thead>
        @for(WardRoster ward : week.wards())
          @if(ward.hired().shifts() > 0)
            <tr><th scope="row"><bdi>${ward.name()}</bdi></th><td>${Words.number(ward.hired().shifts())}</td><td><b>${week.amount(ward.hired().cost())}</b></td></tr>
          @endif
        @endfor
      </table>
    </div>
  @endif
</section>
