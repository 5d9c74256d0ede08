@import org.wardline.reports.compare.Chart
@import org.wardline.reports.compare.ProtocolResult
@import org.wardline.reports.compare.ComparisonTable
@param ComparisonTable comparison
@param Chart chart
@param String title
@param String note
<figure class="card">
  <h2>${title}</h2>
  <p class="quiet">${note}</p>
  <svg viewBox="0 0 ${Chart.WIDTH} ${Chart.HEIGHT}" role="img" aria-label="${title}">
    @for(Chart.Tick tick : chart.up())
      <path class="grid" d="M${Chart.LEFT} ${tick.at()}H${Chart.RIGHT}"/>
      <text x="${Chart.LEFT - 8}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>
    @endfor
    @for(Chart.Tick tick : chart.across())
      <path class="grid" d="M${tick.at()} ${Chart.TOP}V${Chart.BOTTOM}"/>
      <text x="${tick.at()}" y="${Chart.BOTTOM + 19}" text-anchor="middle">${tick.label()}</text>
    @endfor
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
