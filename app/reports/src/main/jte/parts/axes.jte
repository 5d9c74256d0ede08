@import java.util.List
@import org.wardline.reports.compare.Chart
@import org.wardline.reports.compare.Tick
@param List<Tick> across
@param List<Tick> up
@for(Tick tick : up)
  <path class="grid" d="M${Chart.LEFT} ${tick.at()}H${Chart.RIGHT}"/>
  <text x="${Chart.LEFT - 8}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>
@endfor
@for(Tick tick : across)
  <path class="grid" d="M${tick.at()} ${Chart.TOP}V${Chart.BOTTOM}"/>
  <text x="${tick.at()}" y="${Chart.BOTTOM + 19}" text-anchor="middle">${tick.label()}</text>
@endfor
