@import org.wardline.reports.view.Mark
@param Mark mark
@if(mark != Mark.SAME)<strong class="mark ${mark.word}">${mark.label}</strong>@endif
