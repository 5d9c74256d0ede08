@param String label
@param String value
@param String note = ""
@param boolean alarm = false
<div class="${alarm ? "figure alarm" : "figure"}"><dt>${label}</dt><dd><b>${value}</b> <small>${note}</small></dd></div>
