@import java.util.List
@import org.wardline.planning.text.PeriodName
@import org.wardline.planning.text.Words
@import org.wardline.reports.compare.TradeChart
@import org.wardline.reports.compare.TradeDraft
@import org.wardline.reports.compare.TradeTable
@param TradeTable table
!{var hospital = table.hospital();}
@template.parts.page(title = "Saving and fairness: " + hospital.getName(), styles = List.of("comparison.css"), body = @`
<header class="masthead">
  <p class="eyebrow">The saving, and what people give up</p>
  <h1><bdi>${hospital.getName()}</bdi></h1>
  <p>${PeriodName.of(hospital.getCalendar()).heading()} · ${Words.count(table.drafts().size(), "draft")} <strong class="badge">Not billed</strong></p>
</header>
<main>
  <div class="panels">
    <p class="card wide">With each ward alone, transport costs <b>${Words.money(table.drafts().get(0).costAlone(), hospital.getCurrency())}</b>. The tolerance is the number of nights, weekend shifts and so on that one person may gain or lose, over all periods together. <b>${table.caution().orElse("")}</b></p>
    @template.parts.tradeChart(table = table, chart = new TradeChart(table, TradeDraft::points), title = "Saving against wishes", note = "Across: the points given up. The numbers are the prices of a point.", withPrices = true)
    @template.parts.tradeChart(table = table, chart = new TradeChart(table, TradeDraft::nightsAndEveningsMoved), title = "Saving against load", note = "Across: the nights and the evenings that pass to or from the commuters.")
    <section class="card wide">
      <h2>Every draft</h2>
      <p class="quiet">The saving comes from fuller vehicles and from fewer riders, in ${hospital.getCurrency()}. The points are those that all people gave up, and then the most that one did. The commuters' nights and evenings are as settled, with the change from each ward alone in brackets.</p>
      <div class="scroll">
        <table>
          <thead><tr>@for(String heading : table.headings())<th scope="col">${heading}</th>@endfor</tr></thead>
          <tbody>
            @for(TradeDraft draft : table.drafts())
              <tr class="${table.colour(draft)}">
                <th scope="row"><i></i>${draft.toleranceText()}</th>
                @for(String cell : table.cells(draft).subList(1, table.headings().size()))<td>${cell}</td>@endfor
              </tr>
            @endfor
          </tbody>
        </table>
      </div>
    </section>
  </div>
</main>
<footer>
  Each draft starts from the files alone, with nothing carried over from earlier periods. Protocol ${table.terms().getProtocol()}, seed ${table.terms().getSeed()}, effort ${table.terms().getEffort()}. Another seed may reorder close results.
</footer>
`)
