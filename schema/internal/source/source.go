// Package source holds a spec file as text, and turns byte offsets into positions.
package source

import (
	"sort"
	"strings"
	"sync"
	"unicode/utf8"

	"brakelint.dev/schema"
)

// A File is a spec's text, decoded once and used both for parsing and for snippets.
type File struct {
	Name     string
	Text     string
	Encoding Encoding

	index         sync.Once
	lineStarts    []int
	continuations []int // offsets of the bytes that do not start a character
}

// A Span is a range of bytes in a named file.
type Span struct {
	File       string
	Start, End int
}

// A Set is the files that one evaluation reads, by name.
type Set map[string]*File

// Position resolves a span.
func (s Set) Position(span Span) schema.Position {
	if f := s[span.File]; f != nil {
		return f.Position(span.Start, span.End)
	}
	return schema.Position{File: span.File}
}

func (f *File) buildIndex() {
	f.lineStarts = []int{0}
	for i := range len(f.Text) {
		if f.Text[i] == '\n' {
			f.lineStarts = append(f.lineStarts, i+1)
		} else if !utf8.RuneStart(f.Text[i]) {
			f.continuations = append(f.continuations, i)
		}
	}
}

// characters counts the characters before an offset, in a time that does not grow with the line.
func (f *File) characters(offset int) int { return offset - sort.SearchInts(f.continuations, offset) }

func (f *File) lineEnd(line int) int {
	if line < len(f.lineStarts) {
		return f.lineStarts[line] - 1
	}
	return len(f.Text)
}

// Position locates the bytes from start to end, as far as they lie on one line.
func (f *File) Position(start, end int) schema.Position {
	f.index.Do(f.buildIndex)
	start = min(max(start, 0), len(f.Text))
	if start == len(f.Text) {
		start = len(strings.TrimRight(f.Text, " \t\r\n")) // the end of the file is best shown on its last line
	}
	line := sort.SearchInts(f.lineStarts, start+1)
	first := f.lineStarts[line-1]
	text := strings.TrimSuffix(f.Text[first:f.lineEnd(line)], "\r")
	return schema.Position{
		File:   f.Name,
		Line:   line,
		Column: f.characters(start) - f.characters(first) + 1,
		Width:  max(1, f.characters(min(end, first+len(text)))-f.characters(start)),
		Text:   text,
	}
}

// Offset returns the byte offset of a line and character column, both counted from 1.
func (f *File) Offset(line, column int) int {
	f.index.Do(f.buildIndex)
	line = min(max(line, 1), len(f.lineStarts))
	first := f.lineStarts[line-1]
	want := f.characters(first) + column
	return first + sort.Search(f.lineEnd(line)-first, func(n int) bool { return f.characters(first+n+1) >= want })
}
