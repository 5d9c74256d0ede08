@import org.wardline.cli.compare.Performance
@import org.wardline.cli.compare.Standings
@param Performance run
@param double share
@param String label
<div class="rank ${Standings.colour(run)}">
  <span>${run.protocol()}</span>
  <svg aria-hidden="true"><rect width="${Math.round(1000 * share) / 10.0}%" height="100%"/></svg>
  <b>${label}</b>
</div>
