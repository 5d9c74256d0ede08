@import org.wardline.reports.view.RevisionChanges
@import org.wardline.reports.view.WeekView
@import org.wardline.planning.text.Words
@param WeekView week
@param RevisionChanges changes
<section id="changes">
  <h2>Who must be told what</h2>
  @if(week.run().isRepair())
  <p class="quiet">This repairs run ${week.run().hospital().getRepair().getRun()} from ${Words.moment(week.run().hospital().getRepair().getFrom(), week.zone())}.
    Transport was ${week.amount(changes.earlier().transportCost())} ${week.currency()}, and is now <b>${week.amount(week.figures().cost())}</b>.
    In the negotiation and the seats below, “alone” means each ward's smallest repair with no thought of transport.</p>
  @else
  <p class="quiet">This ${week.period().noun()} was planned anew. It takes the place of ${Words.runs(changes.earlier().runs().stream())}.</p>
  @endif
  <div class="card scroll">
    <h3>${Words.count(changes.people(), "nurse")}</h3>
    @if(!changes.nurses().isEmpty())
      <table class="changes">
        <thead><tr><th scope="col">Name</th><th scope="col">Ward</th><th scope="col">Shift</th><th scope="col">Change</th></tr></thead>
        @for(RevisionChanges.ForNurse it : changes.nurses())
          <tr><th scope="row"><bdi>${Words.name(it.person())}</bdi> <small><bdi>${it.person().getId()}</bdi></small></th><td><bdi>${it.ward()}</bdi></td><td>${it.when()}</td><td>${Words.leftToRight(it.sentence())}</td></tr>
        @endfor
      </table>
    @endif
  </div>
  <div class="card scroll">
    <h3>The transport company: ${Words.count(changes.rides().size(), "ride")}</h3>
    @if(!changes.rides().isEmpty())
      <table class="changes rides">
        <thead><tr><th scope="col">Ride</th><th scope="col">Change</th><th scope="col">Now</th><th scope="col">Was</th></tr></thead>
        @for(RevisionChanges.ForCompany it : changes.rides())
          <tr><th scope="row"><bdi>${it.ride()}</bdi></th><td>${it.change()}</td><td>${Words.leftToRight(it.after())}</td><td class="quiet was">${Words.leftToRight(it.before())}</td></tr>
        @endfor
      </table>
    @endif
  </div>
</section>
