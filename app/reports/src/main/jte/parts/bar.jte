@param long value
@param long most
@param String kind = "after"
<span class="bar ${kind}" style="width:${most <= 0 ? 0 : Math.max(0, value) * 1000 / most / 10.0}%"></span>
