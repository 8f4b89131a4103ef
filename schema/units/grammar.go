package units

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// The grammar of a unit:
//
//	unit    = product { "/" product }
//	product = term { [ "·" | "*" | "." | "-" | " " ] term }
//	term    = ( word | "(" unit ")" | "1" ) [ [ "^" ] exponent ]
//
// A slash divides by the whole product after it, so W/m·K is W/(m·K). A word may run symbols
// together (kNm), often in more than one way, so each rule yields every reading and the caller
// keeps the one with the dimension it needs.

const (
	longestUnit  = 48
	longestWord  = 12
	mostReadings = 256
)

// unknownSymbol is the word of a unit that is no symbol and no run of symbols.
type unknownSymbol string

func (u unknownSymbol) Error() string { return fmt.Sprintf("%q is not a unit", string(u)) }

var unitMarks = strings.NewReplacer(
	"º", "°", "˚", "°", "℃", "°C", "℉", "°F", "\u212a", "K",
	"⋅", "·", "∙", "·", "•", "·", "×", "·", "**", "^", "*", "·",
	"⁻", "-", "¹", "1", "²", "2", "³", "3", "⁴", "4",
)

var splitDegrees = strings.NewReplacer("° C", "°C", "° F", "°F", "° С", "°С", "deg C", "degC", "deg F", "degF", "°K", "K")

func tidyUnit(symbol string) string {
	return strings.TrimSuffix(splitDegrees.Replace(unitMarks.Replace(tidy(symbol))), ".")
}

type unitReader struct {
	text []rune
	next int
}

// readUnit returns every reading of a unit.
func readUnit(symbol string) ([]factor, error) {
	r := unitReader{text: []rune(tidyUnit(symbol))}
	if len(r.text) > longestUnit {
		return nil, unknownSymbol(string(r.text[:longestUnit]) + "…")
	}
	readings, err := r.unit()
	if err == nil && r.next < len(r.text) {
		err = r.malformed()
	}
	return readings, err
}

func (r *unitReader) malformed() error { return unknownSymbol(r.text) }

func (r *unitReader) peek() rune {
	if r.next < len(r.text) {
		return r.text[r.next]
	}
	return 0
}

func (r *unitReader) take(set string) bool {
	if c := r.peek(); c == 0 || !strings.ContainsRune(set, c) {
		return false
	}
	r.next++
	return true
}

func (r *unitReader) skip(set string) {
	for r.peek() != 0 && strings.ContainsRune(set, r.peek()) {
		r.next++
	}
}

func (r *unitReader) unit() (readings []factor, err error) {
	readings = []factor{one}
	if c := r.peek(); c != 0 && c != '/' {
		readings, err = r.product()
	}
	for err == nil && r.take("/") {
		var below []factor
		below, err = r.product()
		readings = combine(readings, below, -1)
	}
	return readings, err
}

func (r *unitReader) product() ([]factor, error) {
	readings := []factor{one}
	for {
		r.skip(" ")
		term, err := r.term()
		if err != nil {
			return nil, err
		}
		readings = combine(readings, term, 1)
		r.skip(" ")
		if c := r.peek(); !r.take("·.-") && (c == 0 || c == '/' || c == ')') {
			return readings, nil
		}
	}
}

func (r *unitReader) term() ([]factor, error) {
	if r.take("(") {
		inner, err := r.unit()
		if err == nil && !r.take(")") {
			err = r.malformed()
		}
		return combine([]factor{one}, inner, r.exponent()), err
	}
	start := r.next
	if start == 0 && r.take("1") && r.peek() == '/' {
		return []factor{one}, nil
	}
	for r.next = start; unicode.IsLetter(r.peek()) || strings.ContainsRune(`°"″`, r.peek()); {
		r.next++
	}
	word := r.text[start:r.next]
	if len(word) == 0 {
		return nil, r.malformed()
	}
	return readWord(word, r.exponent())
}

func (r *unitReader) exponent() int {
	start := r.next
	r.take("^")
	digits := r.next
	r.take("-")
	r.take("1234")
	n, err := strconv.Atoi(string(r.text[digits:r.next]))
	if err != nil {
		r.next = start
		return 1
	}
	return n
}

// readWord reads one symbol, or else symbols run together with the exponent on the last.
func readWord(word []rune, exponent int) ([]factor, error) {
	if f, ok := symbols()[fold(string(word))]; ok {
		return []factor{one.times(f, exponent)}, nil
	}
	if readings, ok := ambiguous[strings.ToLower(string(word))]; ok {
		return nil, &Error{
			Cause:  fmt.Sprintf("%q could mean %s", string(word), readings),
			Remedy: "write the one you mean",
		}
	}
	if len(word) <= longestWord {
		if readings := splitWord(word, exponent); len(readings) > 0 {
			return readings, nil
		}
	}
	return nil, unknownSymbol(word)
}

func splitWord(word []rune, exponent int) (readings []factor) {
	for cut := 1; cut <= len(word); cut++ {
		head, ok := symbols()[fold(string(word[:cut]))]
		switch {
		case !ok:
		case cut == len(word):
			readings = append(readings, one.times(head, exponent))
		default:
			readings = append(readings, combine([]factor{head}, splitWord(word[cut:], exponent), 1)...)
		}
	}
	return readings
}

func combine(left, right []factor, power int) (products []factor) {
	for _, a := range left {
		for _, b := range right {
			if len(products) < mostReadings {
				products = append(products, a.times(b, power))
			}
		}
	}
	return products
}
