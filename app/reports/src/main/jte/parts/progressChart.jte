@import org.wardline.reports.compare.ChartFrame
@import org.wardline.reports.compare.ProgressChart
@import org.wardline.reports.compare.ProtocolResult
@import org.wardline.reports.compare.ComparisonTable
@param ComparisonTable comparison
@param ProgressChart chart
@param String title
@param String note
<figure class="card">
  <h2>${title}</h2>
  <p class="quiet">${note}</p>
  <svg viewBox="0 0 ${ChartFrame.WIDTH} ${ChartFrame.HEIGHT}" role="img" aria-label="${title}">
    @template.parts.axes(across = chart.across(), up = chart.up())
    @for(ProtocolResult run : comparison.runs())
      <g class="run ${ComparisonTable.colour(run)}">
        <title>${run.protocol()}</title>
        <path d="${chart.path(run)}"/>
        <circle cx="${chart.endX(run)}" cy="${chart.y(run.total())}" r="4"/>
      </g>
    @endfor
  </svg>
  <p class="legend">
    @for(ProtocolResult run : comparison.runs())
      <span class="${ComparisonTable.colour(run)}"><i></i>${run.protocol()}</span>
    @endfor
  </p>
</figure>
