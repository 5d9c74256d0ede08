@import org.wardline.reports.view.Colour
<ul class="key" aria-label="Key">
  @for(Colour colour : Colour.values())
    <li><span class="chip ${colour.word()}">${colour.symbol} ${colour.label}</span></li>
  @endfor
  <li><span class="chip moved">⇄ Moved</span></li>
  <li><span class="note">was <del>Shift</del> before the negotiation or repair</span></li>
  <li><span class="chip unmet">☆ Request not met</span></li>
  <li><span class="short">⚠ Gap</span></li>
</ul>
