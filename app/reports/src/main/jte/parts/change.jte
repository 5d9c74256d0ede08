@param String from
@param String to
<td>@if(from.equals(to))${to}@else${from} → <b>${to}</b>@endif</td>
