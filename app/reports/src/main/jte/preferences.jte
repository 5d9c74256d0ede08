@import java.util.List
@import org.wardline.reports.folder.FileNames
@import org.wardline.reports.view.Colour
@import org.wardline.reports.view.ShiftKind
@import org.wardline.planning.text.PeriodName
@import org.wardline.planning.text.Words
@import org.wardline.events.Hospital
@import org.wardline.events.Person
@import org.wardline.events.Shift
@import org.wardline.negotiation.week.Week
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
  <form id="wishes" autocomplete="off" data-days="${period.isMonth() ? "month" : String.valueOf(period.days())}">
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
    <p class="screen hint">Tap a shift to change its colour. Tap a day to change all its shifts.</p>
    <div class="scroll">
      <table>
        <thead><tr><td></td>
          @for(Shift shift : shifts)
            <th scope="col"><bdi>${Words.label(shift)}</bdi><small>${ShiftKind.hoursAndNote(shift)}</small></th>
          @endfor
        </tr></thead>
        <tbody>
          @for(int day = 0; day < (period.isMonth() ? 31 : period.days()); day++)
            @if(day > 0 && day % Week.DAYS == 0)
              <tr class="again"><td></td>@for(Shift shift : shifts)<td><bdi>${Words.label(shift)}</bdi></td>@endfor</tr>
            @endif
            <tr><th scope="row"><button type="button" class="day"></button></th>
              @for(Shift shift : shifts)
                <td><button type="button" data-shift="${Words.label(shift)}"></button></td>
              @endfor
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <button id="save" class="primary screen">Save my wishes</button>
    <p id="saved" role="status"></p>
  </form>
  <dl id="colours">
    @template.parts.meaning(colour = Colour.ASK, label = "Ask", meaning = "Please give me this shift.")
    @template.parts.meaning(colour = Colour.LIKE, label = "Like", meaning = "I would be glad of it.")
    @template.parts.meaning(colour = Colour.NEUTRAL, label = "Can", meaning = "Either way is fine.")
    @template.parts.meaning(colour = Colour.DISLIKE, label = "Dislike", meaning = "Only if I am needed.")
    @template.parts.meaning(colour = Colour.REFUSE, label = "Refuse", meaning = "Never give me this shift.")
  </dl>
</main>
<footer class="screen"><p>This page sends nothing and remembers nothing. Your wishes are only in the file that you save.</p></footer>
`)
