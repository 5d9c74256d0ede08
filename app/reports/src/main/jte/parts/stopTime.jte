@import java.time.Instant
@import java.time.LocalDate
@import java.time.ZoneId
@import org.wardline.planning.text.Words
@param Instant at
@param Instant was
@param LocalDate date
@param ZoneId zone
!{LocalDate day = LocalDate.ofInstant(at, zone);}
<td><time>${Words.time(at, zone)}</time>@if(!day.equals(date))<small>${Words.day(day)}</small>@endif@if(!was.equals(at))<small>was <del>${Words.time(was, zone)}</del></small>@endif</td>
