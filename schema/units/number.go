package units

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Nothing in a brake comes near these sizes in SI, and products of values within them stay finite.
const (
	smallest = 1e-15
	largest  = 1e15
)

// tidy maps the spaces and dashes of word processors to plain ones.
func tidy(text string) string {
	text = strings.Map(func(r rune) rune {
		switch {
		case r > ' ' && r < utf8.RuneSelf:
		case r == '\u200b' || r == '\u2060' || r == '\ufeff':
			return -1
		case unicode.IsSpace(r):
			return ' '
		case strings.ContainsRune("−–‐‑", r):
			return '-'
		}
		return r
	}, text)
	return strings.Join(strings.Fields(text), " ")
}

var (
	leadingNumber = regexp.MustCompile(`^([+-]?)([.,]?\d+(?:[.,'’]\d+| \d{3,})*\.?)([eE][+-]?\d+| ?[·×*x] ?10(?:\^[+-]?\d+|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))?`)
	plainDigits   = regexp.MustCompile(`^\d*\.?\d*$`)
	eitherComma   = regexp.MustCompile(`^[1-9]\d{0,2},\d{3}$`)
	eitherPoint   = regexp.MustCompile(`^[1-9]\d{0,2}\.\d\d0([^\d.,eE].*)?$`)
	commaGroups   = regexp.MustCompile(`^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	dotGroups     = regexp.MustCompile(`^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$`)
	spaceGroups   = regexp.MustCompile(`^[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$`)
	decimalComma  = regexp.MustCompile(`^\d*,\d+$`)
	timesTen      = regexp.MustCompile(`^ ?[·×*x] ?10\^?`)
	superscripts  = strings.NewReplacer(
		"⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
	)
)

// readNumber reads the number at the start of tidy text and returns what follows it.
func readNumber(text string) (number float64, rest string, err error) {
	if digits, symbol, _ := strings.Cut(text, " "); isPlain(digits, symbol) {
		if number, err := strconv.ParseFloat(digits, 64); err == nil {
			return number, text[len(digits):], nil
		}
	}
	m := leadingNumber.FindStringSubmatch(text)
	if m == nil {
		return 0, "", &Error{Cause: fmt.Sprintf("%q does not start with a number", text)}
	}
	rest = text[len(m[0]):]
	digits, err := ungroup(m[2], rest)
	if err != nil {
		return 0, "", err
	}
	exponent := m[3]
	if exponent != "" {
		exponent = superscripts.Replace(timesTen.ReplaceAllString(exponent, "e"))
	}
	number, err = strconv.ParseFloat(m[1]+digits+exponent, 64)
	if err != nil || number == 0 && strings.ContainsAny(digits, "123456789") {
		return 0, "", outOfRange(m[0])
	}
	return number, rest, nil
}

// isPlain spares the patterns the usual case: a few digits, and a symbol that cannot be more of the number.
func isPlain(digits, symbol string) bool {
	first, _ := utf8.DecodeRuneInString(symbol)
	return len(digits) < 16 && strings.Trim(digits, "0123456789.") == "" && (symbol == "" || unicode.IsLetter(first) && first != 'x')
}

// ungroup removes thousands separators and makes the decimal mark a point.
func ungroup(digits, unit string) (string, error) {
	switch {
	case plainDigits.MatchString(digits):
		return digits, nil
	case eitherComma.MatchString(digits):
		thousands, decimals := bothReadings(strings.Replace(digits, ",", ".", 1), unit)
		return "", twoReadings(digits+unit, thousands, decimals)
	case commaGroups.MatchString(digits):
		return strings.ReplaceAll(digits, ",", ""), nil
	case dotGroups.MatchString(digits), spaceGroups.MatchString(digits) && !strings.Contains(digits, "."), decimalComma.MatchString(digits):
		return strings.NewReplacer(".", "", " ", "", "'", "", "’", "", ",", ".").Replace(digits), nil
	case spaceGroups.MatchString(digits):
		return strings.NewReplacer(" ", "", "'", "", "’", "").Replace(digits), nil
	}
	return "", &Error{
		Cause:  fmt.Sprintf("the digits of %q are not grouped in threes", digits),
		Remedy: "write the number without separators, with a point before any decimals",
	}
}

func bothReadings(digits, unit string) (thousands, decimals string) {
	return strings.Replace(digits, ".", "", 1) + unit, trimZeros(digits) + unit
}

func twoReadings(text, thousands, decimals string) error {
	remedy := fmt.Sprintf("write %q or %q", thousands, decimals)
	if plainDigits.MatchString(thousands) {
		remedy = fmt.Sprintf("write %s or %s", thousands, decimals)
	}
	return &Error{Cause: fmt.Sprintf("%q could mean %s or %s", text, thousands, decimals), Remedy: remedy}
}

// PointReadings reports whether text such as "25.000 kg" may have its point between thousands, and gives
// both readings. The zero at the end is the sign: as a decimal place it would add nothing.
func PointReadings(text string) (thousands, decimals string, doubtful bool) {
	if point := strings.IndexByte(text, '.'); point < 0 || len(text) < point+4 || text[point+3] != '0' {
		return "", "", false
	}
	m := eitherPoint.FindStringSubmatch(tidy(text))
	if m == nil {
		return "", "", false
	}
	thousands, decimals = bothReadings(strings.TrimSuffix(m[0], m[1]), m[1])
	return thousands, decimals, true
}

func inRange(value float64) bool {
	size := math.Abs(value)
	return size == 0 || size >= smallest && size <= largest
}

func outOfRange(text string) error {
	return &Error{Cause: fmt.Sprintf("%q is too large or too small to be part of a brake", text), Remedy: "check the exponent"}
}
