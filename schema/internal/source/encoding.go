package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"brakelint.dev/schema"
)

// An Encoding is how a file was stored, so that an edit can store it the same way.
type Encoding struct {
	Scheme      int // an index into schemes
	Marked      bool
	BareReturns bool
}

// schemes lists UTF-32 before UTF-16, since their little-endian marks start alike.
var schemes = []struct {
	mark  string
	codec encoding.Encoding
}{
	{"\xef\xbb\xbf", encoding.Nop},
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

const (
	utf16LittleEndian = 3
	utf16BigEndian    = 4
)

func detect(data []byte) Encoding {
	for i, s := range schemes {
		if bytes.HasPrefix(data, []byte(s.mark)) {
			return Encoding{Scheme: i, Marked: true}
		}
	}
	// A spec starts with ASCII, so unmarked UTF-16 shows in its first zero byte.
	switch {
	case len(data) >= 4 && data[0] != 0 && data[1] == 0:
		return Encoding{Scheme: utf16LittleEndian}
	case len(data) >= 4 && data[0] == 0 && data[1] != 0:
		return Encoding{Scheme: utf16BigEndian}
	}
	return Encoding{}
}

// Decode reads a file's bytes as Unicode. With an error it still returns what it could read.
func Decode(name string, data []byte) (*File, *schema.Error) {
	enc := detect(data)
	if enc.Marked {
		data = data[len(schemes[enc.Scheme].mark):]
	}
	decoded, err := schemes[enc.Scheme].codec.NewDecoder().Bytes(data)
	text := string(decoded)
	enc.BareReturns = !strings.Contains(text, "\n") && strings.Contains(text, "\r")
	if enc.BareReturns {
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	f := &File{Name: name, Text: strings.ToValidUTF8(text, "\ufffd"), Encoding: enc}
	fault := func(at int, cause string) (*File, *schema.Error) {
		return f, &schema.Error{Pos: f.Position(at, at), Cause: cause, Remedy: "save the file as UTF-8 text"}
	}
	if at := strings.IndexByte(f.Text, 0); at >= 0 || err != nil {
		return fault(at, "the file is not text: it holds a zero byte")
	}
	if !utf8.ValidString(text) {
		at := strings.IndexRune(text, utf8.RuneError)
		return fault(at, fmt.Sprintf("byte 0x%02X is not UTF-8: the file's encoding looks like a legacy code page, "+
			"such as Windows-1251 or Windows-1252", text[at]))
	}
	if at := strings.IndexRune(text, utf8.RuneError); at >= 0 && enc.Scheme != 0 {
		return fault(at, "the file's UTF-16 or UTF-32 encoding is damaged")
	}
	return f, nil
}

// Bytes returns the text as the file stored it.
func (f *File) Bytes() ([]byte, error) {
	text, scheme := f.Text, schemes[f.Encoding.Scheme]
	if f.Encoding.BareReturns {
		text = strings.ReplaceAll(text, "\n", "\r")
	}
	data, err := scheme.codec.NewEncoder().Bytes([]byte(text))
	if f.Encoding.Marked {
		data = append([]byte(scheme.mark), data...)
	}
	return data, err
}
