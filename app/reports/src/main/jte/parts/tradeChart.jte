@import java.util.List
@import org.wardline.reports.compare.ChartFrame
@import org.wardline.reports.compare.TradeChart
@import org.wardline.reports.compare.TradeDraft
@import org.wardline.reports.compare.TradeTable
@param TradeTable table
@param TradeChart chart
@param String title
@param String note
@param boolean withPrices = false
<figure class="card">
  <h2>${title}</h2>
  <p class="quiet">${note}</p>
  <svg viewBox="0 0 ${ChartFrame.WIDTH} ${ChartFrame.HEIGHT}" role="img" aria-label="${title}" overflow="visible">
    @template.parts.axes(across = chart.across(), up = chart.up())
    @for(List<TradeDraft> drafts : table.byTolerance())
      <g class="run ${table.colour(drafts.get(0))}">
        <path d="${chart.path(drafts)}"/>
        @for(TradeDraft draft : drafts)
          <circle cx="${chart.x(draft)}" cy="${chart.y(draft)}" r="4"><title>Tolerance ${draft.toleranceText()}, point price ${draft.pointPrice().toPlainString()}: ${draft.saving()}</title></circle>
          @if(withPrices)<text x="${chart.x(draft)}" y="${chart.y(draft) - 8}" text-anchor="middle">${draft.pointPrice().toPlainString()}</text>@endif
        @endfor
      </g>
    @endfor
  </svg>
  <p class="legend">
    Tolerance:
    @for(List<TradeDraft> drafts : table.byTolerance())
      <span class="${table.colour(drafts.get(0))}"><i></i>${drafts.get(0).toleranceText()}</span>
    @endfor
  </p>
</figure>
