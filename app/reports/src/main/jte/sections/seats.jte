@import org.wardline.reports.view.SeatsGrid
@import org.wardline.reports.view.WeekView
@param WeekView week
!{SeatsGrid grid = week.seats();}
<section id="seats">
  <h2>The seats table</h2>
  <p class="quiet">Passengers on each line, for each shift with transport. “There” or “home” marks one with rides in that direction only. Darker is fuller. <span class="few">Boxed</span> counts are under the ${week.run().hospital().getMinPassengers()} passengers that a vehicle is hired for.</p>
  <div class="card">
    <h3>Before: each ward alone</h3>
    @template.parts.seatsTable(week = week, grid = grid, seats = grid.before(), id = "seats-before")
  </div>
  <div class="card">
    <h3>After: as settled</h3>
    @template.parts.seatsTable(week = week, grid = grid, seats = grid.after(), id = "seats-after")
  </div>
</section>
