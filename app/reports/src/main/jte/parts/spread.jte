@import org.wardline.reports.view.Fairness
@import org.wardline.planning.text.Words
@param String group
@param Fairness.Spread spread
<tr><th scope="row">${group}</th><td>${Words.number(spread.people())}</td><td>${Words.number(spread.losers())}</td><td><b>${spread.mean().toPlainString()}</b></td><td>${Words.number(spread.median())}</td><td>${Words.number(spread.ninetieth())}</td><td><b>${Words.number(spread.most())}</b></td></tr>
