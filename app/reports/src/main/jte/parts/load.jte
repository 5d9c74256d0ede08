@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.reports.view.Fairness
@import org.wardline.reports.view.Load
@import org.wardline.reports.view.LoadChange
@import org.wardline.reports.view.WeekView
@param WeekView week
!{Fairness fairness = week.fairness();}
<div class="card scroll">
  <table class="numbers" id="load">
    <thead><tr><th scope="col">Per person</th><th scope="col">Commuters, alone</th><th scope="col">Commuters, settled</th><th scope="col">The rest, alone</th><th scope="col">The rest, settled</th><th scope="col">Most added to one person</th></tr></thead>
    @for(Load.Count count : Load.Count.values())
      <tr>
        <th scope="row">${count.heading}</th>
        @for(boolean commuters : List.of(true, false))
          !{LoadChange load = fairness.load(commuters);}
          <td>${fairness.perPerson(count.in(load.alone()), commuters)}</td><td><b>${fairness.perPerson(count.in(load.settled()), commuters)}</b></td>
        @endfor
        <td>${fairness.mostAdded(count::in)}</td>
      </tr>
    @endfor
    <tr>
      <th scope="row">Hours</th>
      @for(boolean commuters : List.of(true, false))
        !{LoadChange load = fairness.load(commuters);}
        <td>${fairness.perPerson(load.alone().minutes() / 60.0, commuters)}</td><td><b>${fairness.perPerson(load.settled().minutes() / 60.0, commuters)}</b></td>
      @endfor
      <td>${Words.inHours(fairness.mostAdded(Load::minutes)).toPlainString()}</td>
    </tr>
  </table>
</div>
<details class="card screen" id="loads">
  <summary><b>Each person</b> <span class="quiet">An arrow leads from alone to settled. The balance sums all periods with a load tolerance.</span></summary>
  <div class="scroll">
    <table class="numbers">
      <thead><tr><th scope="col">Name</th><th scope="col">Ward</th><th scope="col">Commutes</th>@for(Load.Count count : Load.Count.values())<th scope="col">${count.heading}</th>@endfor<th scope="col">Hours</th><th scope="col">Balance</th></tr></thead>
      @for(Fairness.Row row : fairness.rows())
        !{LoadChange load = row.load();}
        <tr><th scope="row"><bdi>${Words.name(row.givenUp().person())}</bdi></th><td><bdi>${row.ward()}</bdi></td><td>${row.givenUp().commutes() ? "yes" : "no"}</td>@for(Load.Count count : Load.Count.values())@template.parts.change(from = "" + count.in(load.alone()), to = "" + count.in(load.settled()))@endfor@template.parts.change(from = "" + Words.inHours(load.alone().minutes()), to = "" + Words.inHours(load.settled().minutes()))<td>${row.balance().replace("|", ", ")}</td></tr>
      @endfor
    </table>
  </div>
</details>
