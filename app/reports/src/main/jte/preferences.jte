@import java.util.List
@import org.wardline.reports.folder.FileNames
@import org.wardline.reports.view.Colour
@import org.wardline.reports.view.ShiftKind
@import org.wardline.planning.text.PeriodName
@import org.wardline.planning.text.Words
@import org.wardline.events.Hospital
@import org.wardline.events.Person
@import org.wardline.events.Shift
@param Hospital hospital
@param String ward
@param List<Person> staff
@param List<Shift> shifts
@param PeriodName period
!{FileNames files = new FileNames(staff.stream().map(Person::getId).toList());}
@template.parts.page(title = "My wishes, " + ward, styles = List.of("preferences.css"), scripts = List.of("preferences.js"), body = @`
<header class="masthead">
  <p class="eyebrow">My wishes · <bdi>${hospital.getName()}</bdi></p>
  <h1><bdi>${ward}</bdi></h1>
</header>
<main>
  <noscript><p class="warning">This page needs scripts. Open it in a browser, not in a preview.</p></noscript>
  <form id="wishes" autocomplete="off" data-hospital="${hospital.getName()}" data-ward="${ward}" data-days="${period.isMonth() ? "month" : String.valueOf(period.days())}">
    <div class="choices">
      <label>I am
        <select id="person" required>
          <option value="">Choose your name</option>
          @for(Person person : staff)
            <option value="${person.getId()}" data-file="${files.of(person.getId())}">&#x2068;${Words.name(person)}&#x2069; (&#x2068;${person.getId()}&#x2069;)</option>
          @endfor
        </select>
      </label>
      <div class="week">
        <label>The ${period.isWeek() || period.isMonth() ? period.noun() : period.days() + " days"} from <input id="week" type="date" required value="${period.firstDay().toString()}" min="2000-01-01" max="2999-12-31"></label>
        <button type="button" id="earlier" class="screen" aria-label="A ${period.noun()} earlier">‹</button>
        <button type="button" id="later" class="screen" aria-label="A ${period.noun()} later">›</button>
      </div>
    </div>
    <p class="screen hint">Tap a shift to change its colour. Tap a date to change all its shifts.</p>
    <p class="hint" id="shift-hours">@for(Shift shift : shifts)<span><b><bdi>${Words.label(shift)}</bdi></b> ${ShiftKind.hoursAndNote(shift)}.</span> @endfor</p>
    <ol id="days" style="--columns:${shifts.size() == 4 ? 2 : Math.max(1, Math.min(3, shifts.size()))}"></ol>
    <template id="day">
      <li>
        <button type="button" class="day"></button>
        <div>
          @for(Shift shift : shifts)
            <button type="button" data-shift="${Words.label(shift)}"><bdi>${Words.label(shift)}</bdi><span></span></button>
          @endfor
        </div>
        <button type="button" class="leave">Leave</button>
      </li>
    </template>
    <button id="save" class="primary screen">Save my wishes</button>
    <p id="saved" role="status"></p>
  </form>
  <dl id="colours">
    @template.parts.meaning(colour = Colour.ASK, label = "Ask", meaning = "Please give me this shift.")
    @template.parts.meaning(colour = Colour.LIKE, label = "Like", meaning = "I would be glad of it.")
    @template.parts.meaning(colour = Colour.NEUTRAL, label = "Can", meaning = "Either way is fine.")
    @template.parts.meaning(colour = Colour.DISLIKE, label = "Dislike", meaning = "Only if I am needed.")
    @template.parts.meaning(colour = Colour.REFUSE, label = "Refuse", meaning = "Never give me this shift.")
    <dt class="leave">Leave</dt>
    <dd>I am away all day, as agreed with my head nurse.</dd>
  </dl>
</main>
<footer class="screen"><p><span id="memory">This page sends nothing. It remembers your wishes in this browser, where the next user could see them.</span> <button type="button" id="forget">Forget my wishes</button></p></footer>
`)
