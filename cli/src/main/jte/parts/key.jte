@import org.wardline.cli.output.view.Colour
<ul class="key" aria-label="Key">
  @for(Colour colour : Colour.values())
    <li><span class="chip ${colour.word()}">${colour.symbol} ${colour.label}</span></li>
  @endfor
  <li><span class="chip moved">⇄ Moved for transport</span></li>
  <li><span class="note"><del>Shift</del> before the move</span></li>
  <li><span class="chip unmet">☆ Request not met</span></li>
  <li><span class="short">⚠ Gap</span></li>
</ul>
