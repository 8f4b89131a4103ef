// Text that must stay text, and names too long for their columns.

_markup: "<script>alert(1)</script> **bold** `code` [link](javascript:x) ![i](x.png) a|b _u_ &amp; #1 \\ ~~s~~ <sub>"
_long:   "Очень-длинное-имя-тормоза-без-единого-пробела-которое-не-помещается-ни-в-одну-колонку-таблицы-отчёта-Ωμέγα"

installation: "# id | <b>": {
	title: "Title " + _markup
	document: {number: _long, revision: "<br>", organisation: "起重机 😀", preparedBy: _markup, checkedBy: "1. \u001b[31mred\u202e"}
	notes: """
		# A heading

		Some *emphasis*, **strength**, `code` and [a link](https://example.com/a).
		<img src=x onerror=alert(1)> ![picture](https://example.com/p.png) [bad](JavaScript:alert(1)) <javascript:alert(1)> [ref][r]

		[r]: data:text/html,x

		<div onclick="alert(1)">
		block
		</div>

		1. first
		   - inner
		2. second

		> quoted

		| a | b |
		|---|---|
		| 1 | <i>2</i> |

		```
		a fence that is never closed
		"""
	machine: {kind: "shaft", torque: "1500 N·m"}
	brakes: (_long): {kind: "shoe", drumDiameter: "400 mm", wrapAngle: "70°", wrapModel: "flat", shoeForce: "9.5 kN", lining: friction: 0.42}
	brakes: (_markup): {kind: "disc", pairs: 4, meanRadius: "300 mm", force: "9 kN", lining: friction: 0.4}
	brakes: (_markup): linkage: {mobility: 1, joints: "<a>": {type: "revolute", links: ["frame", "</text><script>"]}}
	limits: maxRedundantConstraints: 2
	requirements: (_markup): {value: "torque", min: "1 kN·m", reason: _markup}
	waivers: [{rule: "shoe/wrap-model", reason: "Reason " + _markup + "\n\n# second paragraph", approvedBy: _long, expires: "2099-01-01"}]
}
