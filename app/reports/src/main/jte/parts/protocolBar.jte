@import org.wardline.reports.compare.ProtocolResult
@import org.wardline.reports.compare.ComparisonTable
@param ProtocolResult run
@param double share
@param String label
<div class="rank ${ComparisonTable.colour(run)}">
  <span>${run.protocol()}</span>
  <svg aria-hidden="true"><rect width="${Math.round(1000 * share) / 10.0}%" height="100%"/></svg>
  <b>${label}</b>
</div>
