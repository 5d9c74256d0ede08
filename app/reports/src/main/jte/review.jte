@import java.time.LocalDate
@import java.util.List
@import org.wardline.events.Ward
@import org.wardline.planning.text.ReadingNotes
@import org.wardline.planning.text.Words
@import org.wardline.reports.review.WardReview
@import org.wardline.reports.view.Colour
@param WardReview review
@param ReadingNotes ofWard
@param ReadingNotes ofHospital
!{Ward ward = review.ward();}
!{int notices = ofWard.notices().size() + ofHospital.notices().size();}
@template.parts.page(title = "Files of " + ward.getName() + ", " + review.period().firstDay(), styles = List.of("roster.css", "review.css"), landscape = true, body = @`
<header class="masthead">
  <p class="eyebrow">The files as Wardline read them · <bdi>${review.hospital().getName()}</bdi></p>
  <h1><bdi>${ward.getName()}</bdi></h1>
  <p>${review.period().heading()}</p>
</header>
<main>
  <p>
    This is no roster yet. Check that each person's leave and requests stand on the right days.
    @if(notices > 0)<a href="#notices"><b>Read the ${notices == 1 ? "notice" : notices + " notices"} too.</b></a>@endif
  </p>
  <section id="period">
    <ul class="key" aria-label="Key">
      <li><span class="chip leave">Leave</span></li>
      @for(Colour colour : Colour.values())
        @if(colour != Colour.NEUTRAL)<li><span class="chip ${colour.word()}">${colour.symbol} ${colour.label}</span></li>@endif
      @endfor
      <li><span class="chip pin">● Pinned</span></li>
      <li><span class="chip pin weighted">● Pinned with a weight</span></li>
    </ul>
    @for(List<LocalDate> days : review.planned())
      @template.review.days(review = review, days = days)
    @endfor
    <p class="shift-hours">The grey rows are the people needed. A number in brackets has a weight, so falling short of it is no gap.</p>
  </section>
  <section id="notices">
    <h2>Set aside or assumed</h2>
    @if(notices == 0)<p>There are no notices.</p>@endif
    @template.review.notes(notes = ofWard.notices())
    @if(!ofHospital.notices().isEmpty())
      <h3>In the hospital's files</h3>
      @template.review.notes(notes = ofHospital.notices())
    @endif
    @if(!ofWard.remarks().isEmpty() || !ofHospital.remarks().isEmpty())
      <div id="remarks">
        <h3>Passed over without a notice</h3>
        @template.review.notes(notes = ofWard.remarks())
        @template.review.notes(notes = ofHospital.remarks())
      </div>
    @endif
  </section>
  <section id="coming">
    <h2>The coming days</h2>
    <p>${review.coming().isEmpty() ? "No leave, requests or pins were read for the days after the " + review.period().noun() + "." : "The ward keeps these days in mind, but does not plan them yet."}</p>
    @for(List<LocalDate> days : review.coming())
      @template.review.days(review = review, days = days)
    @endfor
  </section>
  <section id="before">
    <h2>The days before</h2>
    <p>
      The files give ${Words.count(ward.getHistory().size(), "earlier shift")}.
      @if(ward.getHistoryFrom() != null)They are taken as complete from ${Words.date(ward.getHistoryFrom())}.@endif
      A run adds those of the plans that were published.
    </p>
    @for(List<LocalDate> days : review.before())
      @template.review.days(review = review, days = days)
    @endfor
  </section>
  @template.review.listing(title = "Staff", listing = review.staff())
  @template.review.listing(title = "Shifts", listing = review.shifts())
  @template.review.listing(title = "Rules", listing = review.rules())
  <section id="sources">
    <h2>Files that were read</h2>
    <ul>
      @for(String source : ofWard.sources())<li><bdi>${source}</bdi></li>@endfor
      @for(String source : ofHospital.sources())<li class="quiet"><bdi>${source}</bdi></li>@endfor
    </ul>
  </section>
</main>
<footer><p>This page shows everyone's wishes and leave, so it is for the head nurse alone.</p></footer>
`)
