@import org.wardline.reports.view.Colour
@import org.wardline.reports.view.Figures
@import org.wardline.reports.view.LoadWarning
@import org.wardline.reports.view.WishCounts
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
!{Figures figures = week.figures();}
!{long points = week.run().pointsGivenUp();}
!{long dearest = Math.max(figures.costBefore(), figures.cost());}
!{WishCounts before = WishCounts.sum(week.wards().stream().map(WardRoster::before).toList());}
!{WishCounts after = WishCounts.sum(week.wards().stream().map(WardRoster::after).toList());}
<section id="result">
  @if(figures.missing() > 0)
    <p class="warning"><b>⚠ ${Words.count(figures.missing(), "shift")} could not be met.</b> The reasons are under the roster of @template.parts.wardLinks(week = week, names = figures.wardsWithGaps())</p>
  @endif
  @if(!figures.wardsTimedOut().isEmpty())
    <p class="warning"><b>⚠ Not every ward answered in time:</b> @template.parts.wardLinks(week = week, names = figures.wardsTimedOut())</p>
  @endif
  @if(!week.wardsWithOverrides().isEmpty())
    <p class="warning"><b>⚠ A head nurse has overridden a hard rule.</b> The reasons are under the roster of @template.parts.wardLinks(week = week, names = week.wardsWithOverrides())</p>
  @endif
  !{var movedLoad = LoadWarning.of(week.run());}
  @if(movedLoad.isPresent())
    <p class="warning">⚠ ${movedLoad.get()} <a class="screen" href="#fairness">See who works them.</a></p>
  @endif
  @if(week.run().isRepair())
    @template.parts.savingOfRepair(week = week)
  @else
  <div class="pair">
    <div class="card">
      <h2>The saving</h2>
      <p class="headline"><b>${week.amount(Math.abs(figures.saving()))}</b> ${week.currency()} ${figures.saving() < 0 ? "more" : "saved"} on transport, ${Words.percent(Math.abs(figures.saving()), figures.costBefore())}</p>
      <table class="compare">
        <tr><th scope="row">Each ward alone</th><td>@template.parts.bar(value = figures.costBefore(), most = dearest, kind = "before")</td><td>${week.amount(figures.costBefore())}</td></tr>
        <tr><th scope="row">As settled</th><td>@template.parts.bar(value = figures.cost(), most = dearest)</td><td><b>${week.amount(figures.cost())}</b></td></tr>
      </table>
      @template.parts.savingParts(week = week)
      <p class="quiet">With the points given up at their price, the total is ${week.amount(week.run().total())} ${week.currency()}.
      @if(figures.unproven().isEmpty())
        Every trip has its cheapest vehicles.
      @else
        <b>${Words.count(figures.unproven().size(), "trip")} had too many riders to be proven cheapest.</b>
      @endif
      </p>
    </div>
    <div class="card">
      <h2>What it cost in wishes</h2>
      <p class="headline"><b>${Words.number(Math.abs(points))}</b> ${Math.abs(points) == 1 ? "point" : "points"} ${points < 0 ? "gained" : "given up"}</p>
      <table class="numbers wishes">
        <thead><tr><td></td><th scope="col">Alone</th><th scope="col">Settled</th></tr></thead>
        <tr><th scope="row">Score of all rosters</th><td>${Words.number(week.sum(ward -> ward.result().ownBestScore()))}</td><td><b>${Words.number(week.sum(ward -> ward.result().score()))}</b></td></tr>
        <tr><th scope="row"><span class="chip ask">${Colour.ASK.symbol}</span> Requests granted, of ${Words.number(week.sum(WardRoster::asked))}</th><td>${Words.number(before.granted())}</td><td><b>${Words.number(after.granted())}</b></td></tr>
        <tr><th scope="row"><span class="chip like">${Colour.LIKE.symbol}</span> Liked shifts worked</th><td>${Words.number(before.liked())}</td><td><b>${Words.number(after.liked())}</b></td></tr>
        <tr><th scope="row"><span class="chip dislike">${Colour.DISLIKE.symbol}</span> Disliked shifts worked</th><td>${Words.number(before.disliked())}</td><td><b>${Words.number(after.disliked())}</b></td></tr>
      </table>
    </div>
  </div>
  @endif
  <dl class="figures">
    @template.parts.figure(label = "Shifts moved", value = Words.number(week.sum(WardRoster::moved)), note = "of " + Words.number(week.sum(WardRoster::shifts)) + " in " + Words.count(week.wards().size(), "ward"))
    @template.parts.figure(label = "Vehicles", value = Words.number(figures.vehicles()), note = "each one way")
    @template.parts.figure(label = "Fallback rides", value = Words.number(figures.fallbackRides()), note = "a person's own way")
    @if(week.hasAgency())
      @template.parts.figure(label = "Agency", value = week.amount(week.hired().cost()), note = week.currency() + ", for " + Words.count(week.hired().shifts(), "shift"))
    @endif
    @template.parts.figure(label = "Gaps", value = Words.number(figures.missing()), note = "shifts not met", alarm = figures.missing() > 0)
  </dl>
</section>
