@import org.wardline.reports.view.WeekView
@param WeekView week
<section id="fairness">
  <h2>Who works the nights</h2>
  <p class="quiet">The load in this ${week.period().noun()}, with each ward alone and as settled. A night is a shift that covers 02:00. An evening is any other that starts at noon or later.</p>
  @template.parts.load(week = week)
</section>
<section id="points">
  <h2>Who gave up the points</h2>
  <p class="quiet">Points per person, against the ward's own best roster. This ${week.period().noun()} counts gains too; the 13 weeks count losses alone. Each person is in fairness.csv.</p>
  <div class="card scroll">
    <table class="numbers" id="spread">
      <thead><tr><th scope="col">Group</th><th scope="col">People</th><th scope="col">Gave up any</th><th scope="col">Mean</th><th scope="col">Median</th><th scope="col">Nine in ten, at most</th><th scope="col">Most</th></tr></thead>
      @template.parts.spread(group = "Commuters, this " + week.period().noun(), spread = week.fairness().thisWeek(true))
      @template.parts.spread(group = "The rest, this " + week.period().noun(), spread = week.fairness().thisWeek(false))
      @template.parts.spread(group = "Commuters, 13 weeks", spread = week.fairness().thisQuarter(true))
      @template.parts.spread(group = "The rest, 13 weeks", spread = week.fairness().thisQuarter(false))
    </table>
  </div>
</section>
