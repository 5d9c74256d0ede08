@import org.wardline.reports.view.Colour
@param Colour colour
@param String label
@param String meaning
<dt class="${colour.word()}"><b>${colour.symbol}</b> ${label}</dt>
<dd>${meaning}</dd>
