@import org.wardline.reports.pages.ConsoleData
@import org.wardline.reports.view.SeatsGrid
@import org.wardline.reports.view.WeekView
@param WeekView week
!{SeatsGrid grid = week.seats();}
<section id="console" data-negotiation="${ConsoleData.of(week)}">
  <h2>The controller's console</h2>
  <p class="quiet">Each step is one agreed change of seats or points. The curves stretch the early steps. The run ends on the best plan that was seen. With an even load, that counts what a plan is expected to cost in later periods.</p>
  <noscript><p class="warning">The console needs scripts. Open this page in a browser.</p></noscript>
  <div class="card">
    <div class="controls screen">
      <button id="to-start">Start</button>
      <button id="back" aria-label="Step back">‹ Back</button>
      <button id="play" class="primary">Play</button>
      <button id="step">Step ›</button>
      <button id="round">Round »</button>
      <button id="to-end">Settled</button>
      <input id="scrub" type="range" min="0" aria-label="Step of the negotiation">
      <output id="position"></output>
    </div>
    <div class="pair">
      <figure id="cost-curve">
        <figcaption><span>Transport cost <b id="cost"></b></span><span class="quiet"><i class="dashes"></i> with points <b id="total"></b></span></figcaption>
      </figure>
      <figure id="quality-curve">
        <figcaption><span>Roster quality <b id="quality"></b></span><span class="quiet">given up <b id="points"></b></span></figcaption>
      </figure>
    </div>
    <div class="screen">
      <ol id="log" aria-label="The latest steps"></ol>
      @template.parts.seatsTable(week = week, grid = grid, seats = grid.after(), id = "seats-now")
    </div>
  </div>
</section>
