@import java.util.List
@import org.wardline.reports.view.WeekView
@param WeekView week
@param List<String> names
@for(int i = 0; i < names.size(); i++)<a href="#ward-${week.run().opening().getWards().indexOf(names.get(i))}"><bdi>${names.get(i)}</bdi></a>${i + 1 < names.size() ? ", " : "."}@endfor
