@import java.util.List
@import org.wardline.reports.compare.ChartFrame
@import org.wardline.reports.compare.Tick
@param List<Tick> across
@param List<Tick> up
@for(Tick tick : up)
  <path class="grid" d="M${ChartFrame.LEFT} ${tick.at()}H${ChartFrame.RIGHT}"/>
  <text x="${ChartFrame.LEFT - 8}" y="${tick.at() + 4}" text-anchor="end">${tick.label()}</text>
@endfor
@for(Tick tick : across)
  <path class="grid" d="M${tick.at()} ${ChartFrame.TOP}V${ChartFrame.BOTTOM}"/>
  <text x="${tick.at()}" y="${ChartFrame.BOTTOM + 19}" text-anchor="middle">${tick.label()}</text>
@endfor
