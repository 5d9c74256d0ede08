@import java.util.List
@import org.wardline.planning.text.Words
@import org.wardline.planning.week.HoursWorked
@import org.wardline.reports.pages.Templates
@import org.wardline.reports.view.Journey
@import org.wardline.reports.view.OwnSchedule
@import org.wardline.reports.view.RevisionChanges
@import org.wardline.reports.view.WardRoster
@import org.wardline.reports.view.WeekView
@import org.wardline.reports.view.WorkedShift
@param WeekView week
@param OwnSchedule nurse
!{WardRoster.Row row = nurse.row();}
!{HoursWorked hours = row.hours();}
!{HoursWorked.Balance balance = hours.balance().orElse(null);}
@template.parts.page(title = "Shifts of " + row.name() + ", " + week.firstDay(), styles = List.of("shifts.css", "nurse.css"), body = @`
@template.parts.masthead(week = week, kind = "My shifts", name = row.name())
<main>
  @if(nurse.lacksARoster())
    <p class="warning">⚠ This plan has no roster for your ward. Ask your head nurse when you work.</p>
  @endif
  @if(!nurse.changes().isEmpty())
    <section class="warning" id="changes">
      <h2>Changed in this revision</h2>
      <ul>
        @for(RevisionChanges.ForNurse it : nurse.changes())
          <li><b>${it.when()}.</b> ${Words.leftToRight(it.sentence())}</li>
        @endfor
      </ul>
    </section>
  @endif
  <dl class="figures">
    @template.parts.figure(label = "Shifts", value = Words.number(nurse.shifts()))
    @template.parts.figure(label = "Hours", value = Words.inHours(hours.paid()).toPlainString(), note = hours.leave() > 0 ? "+ " + Words.inHours(hours.leave()) + " leave" : "")
    @if(balance != null)
      @template.parts.figure(label = "Balance", value = Words.balance(balance.after()), note = "from " + Words.balance(balance.before()))
    @endif
  </dl>
  <table class="days">
    @for(OwnSchedule.OwnDay day : nurse.days())
      <tr class="${week.isFreeDay(day.date()) ? "free" : null}">
        <th scope="row">${Words.day(day.date())}@if(day.changed())<small class="changed">Changed</small>@endif</th>
        <td>
          @for(WorkedShift duty : day.shifts())
            <div class="shift">
              <p class="chip ${nurse.colour(duty)}"><b><bdi>${duty.label()}</bdi></b> ${duty.hours(week.zone())}@if(!duty.kind().note.isEmpty()), ${duty.kind().note}@endif</p>
              <p class="quiet"><bdi>${duty.ward()}</bdi> · <bdi>${duty.task()}</bdi></p>
              @if(duty.pickup().isPresent() || duty.home().isPresent())
                !{Journey there = duty.pickup().orElse(null);}
                !{Journey home = duty.home().orElse(null);}
                <p class="way">@if(there == null)No pickup.@elseif(there.isFallback())Your own way there. The hospital pays.@else
                  Pickup at <b>${Words.time(there.inTown(), week.zone())}</b>@if(!there.inTown().atZone(week.zone()).toLocalDate().equals(day.date())) <b>the day before</b>@endif: <bdi>${there.place()}</bdi>.@endif</p>
                <p class="way">@if(home == null)No ride home.@elseif(home.isFallback())Your own way home. The hospital pays.@else
                  The ride home leaves at <b>${Words.time(home.atHospital(), week.zone())}</b>.@endif</p>
              @elseif(row.person().getTown() != null)
                <p class="way">No rides for this shift.</p>
              @endif
            </div>
          @else
            <span class="quiet">${day.leave() ? "Leave" : nurse.lacksARoster() ? "Not known" : "Off"}</span>
          @endfor
        </td>
      </tr>
    @endfor
  </table>
  <p class="screen links"><a href="${Templates.link("../" + row.calendar())}">My calendar file</a> <a href="../preferences.html#id=${Templates.link(row.person().getId())}">My wishes for next time</a></p>
</main>
<footer><p>Wardline run ${week.run().run()}</p></footer>
`)
