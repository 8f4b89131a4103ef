package format

import (
	"bytes"
	"encoding/json"
	"fmt"
	"unicode"
	"unicode/utf8"

	"brakelint.dev/report/internal/plain"
)

// encode writes indented JSON. It escapes more than JSON asks, since the text may reach a CI log.
func encode(b *bytes.Buffer, value any) error { return encodeIndented(b, value, "") }

func encodeIndented(b *bytes.Buffer, value any, indent string) error {
	var raw bytes.Buffer
	encoder := json.NewEncoder(&raw)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(indent, "  ")
	if err := encoder.Encode(value); err != nil {
		return err
	}
	hidden := func(r rune) bool { return r >= unicode.MaxASCII && plain.Hidden(r) }
	for data := bytes.ReplaceAll(raw.Bytes(), []byte("##"), []byte(`#\u0023`)); len(data) > 0; {
		i := bytes.IndexFunc(data, hidden)
		if i < 0 {
			b.Write(data)
			break
		}
		r, size := utf8.DecodeRune(data[i:])
		fmt.Fprintf(b, `%s\u%04x`, data[:i], r)
		data = data[i+size:]
	}
	return nil
}
