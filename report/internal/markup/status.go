package markup

import "strings"

// The words that a report gives each status, in bold. Outputs that have colour add it to them.
const (
	Pass       = "PASS"
	Fail       = "FAIL"
	Warn       = "WARN"
	Waived     = "WAIVED"
	NotChecked = "NOT CHECKED"
	Met        = "MET"
	NotMet     = "NOT MET"
	Open       = "OPEN"
	Declared   = "DECLARED"
	OnSite     = "ON SITE"
)

// Colour returns the colour of bold text that is a status or a verdict, as 0xRRGGBB.
func Colour(bold string) (rgb int, ok bool) {
	const green, red, amber, purple, grey = 0x1b6b34, 0xb71c1c, 0x9a5b00, 0x7b2f8e, 0x555555
	rgb, ok = map[string]int{
		Pass: green, Met: green, Fail: red, NotMet: red, Warn: amber, Open: amber, Waived: purple, Declared: purple,
		NotChecked: grey, OnSite: grey,
	}[strings.TrimPrefix(bold, "Verdict: ")]
	return rgb, ok
}
