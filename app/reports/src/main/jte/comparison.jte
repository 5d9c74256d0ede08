@import java.util.List
@import org.wardline.reports.compare.ProgressChart
@import org.wardline.reports.compare.ProtocolResult
@import org.wardline.reports.compare.ComparisonTable
@import org.wardline.planning.text.PeriodName
@import org.wardline.planning.text.Words
@param ComparisonTable comparison
!{var hospital = comparison.hospital();}
!{var best = comparison.runs().get(0);}
@template.parts.page(title = "Protocols compared: " + hospital.getName(), styles = List.of("comparison.css"), body = @`
<header class="masthead">
  <p class="eyebrow">Protocols compared</p>
  <h1><bdi>${hospital.getName()}</bdi></h1>
  <p>${PeriodName.of(hospital.getCalendar()).heading()} · ${Words.count(best.wards(), "ward")} <strong class="badge">Not billed</strong></p>
</header>
<main>
  <dl class="figures">
    @template.parts.figure(label = "Every ward alone", value = Words.amount(best.initialTotal(), hospital.getCurrency()), note = hospital.getCurrency())
    @template.parts.figure(label = "Lowest total", value = Words.amount(best.total(), hospital.getCurrency()), note = hospital.getCurrency())
    @template.parts.figure(label = "Reached by", value = best.protocol(), note = "saves " + comparison.saving(best))
  </dl>
  <div class="panels">
    <section class="card wide">
      <h2>Results</h2>
      <p class="quiet">The total is the cost of transport plus the price of the points that wards gave up, in ${hospital.getCurrency()}. Lower is better.</p>
      <div class="scroll">
        <table>
          <thead><tr>@for(String heading : comparison.headings())<th scope="col">${heading}</th>@endfor</tr></thead>
          <tbody>
            @for(ProtocolResult run : comparison.runs())
              <tr class="${ComparisonTable.colour(run)}">
                <th scope="row"><i></i>${run.protocol()}</th>
                @for(String cell : comparison.cells(run).subList(1, comparison.headings().size()))<td>${cell}</td>@endfor
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    </section>
    @template.parts.progressChart(comparison = comparison, chart = ProgressChart.byIteration(comparison), title = "Total against iterations", note = "The best plan so far. Iterations are on a logarithmic scale.")
    @template.parts.progressChart(comparison = comparison, chart = ProgressChart.byTime(comparison), title = "Total against time", note = "Time is in units of work, on a logarithmic scale.")
    <figure class="card">
      <h2>Messages</h2>
      <p class="quiet">Events that agents sent to agents.</p>
      @for(ProtocolResult run : comparison.runs())
        @template.parts.protocolBar(run = run, share = (double) run.messages() / comparison.mostMessages(), label = Words.number(run.messages()))
      @endfor
    </figure>
    <figure class="card">
      <h2>How busy the wards were</h2>
      <p class="quiet">The share of the time that the average ward spent searching.</p>
      @for(ProtocolResult run : comparison.runs())
        @template.parts.protocolBar(run = run, share = run.busy(), label = comparison.busy(run))
      @endfor
    </figure>
  </div>
</main>
<footer>
  A unit of work is about one move of a search. Time is the longest chain of work in a run's log, as if every agent had a processor of its own, and starts when the wards have their own best rosters.
  One draft of each protocol, with seed ${comparison.terms().getSeed()} and effort ${comparison.terms().getEffort()}. Another seed may reorder close results.
</footer>
`)
