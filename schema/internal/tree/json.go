package tree

import (
	"encoding/json"
	"errors"
	"strings"

	"brakelint.dev/schema/internal/source"
)

type jsonReader struct {
	file    *source.File
	decoder *json.Decoder
	nodes   int
	fatal   []Fault
}

func readJSON(f *source.File) Result {
	if strings.TrimSpace(f.Text) == "" {
		return Result{Root: &Node{}}
	}
	if err := json.Unmarshal([]byte(f.Text), new(json.RawMessage)); err != nil {
		return Result{Faults: []Fault{jsonSyntax(f, err)}}
	}
	r := jsonReader{file: f, decoder: json.NewDecoder(strings.NewReader(f.Text))}
	r.decoder.UseNumber()
	return Result{Root: r.value(0), Faults: r.fatal}
}

func jsonSyntax(f *source.File, err error) Fault {
	offset := len(f.Text)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = max(0, int(syntax.Offset)-1)
	}
	at := source.Span{File: f.Name, Start: offset, End: offset}
	before, rest := f.Text[max(0, offset-80):offset], f.Text[offset:]
	if fault, ok := characterFault(rest, at); ok {
		return fault
	}
	switch {
	case strings.Contains(err.Error(), "max depth"):
		return tooDeep(at)
	case splitsNumber(f.Text, offset):
		return DecimalComma(at)
	case strings.HasSuffix(strings.TrimSpace(before), ",") && strings.IndexAny(rest, "}]") == 0:
		return Fault{At: at, Cause: "JSON allows no comma after the last entry", Remedy: "remove the trailing comma"}
	case strings.HasPrefix(rest, "/"):
		return Fault{At: at, Cause: "JSON has no comments", Remedy: "remove the comment, or write the spec in CUE or YAML"}
	}
	return Fault{At: at, Cause: "this is not valid JSON: " + err.Error(), Remedy: "check the quotes, commas and brackets here"}
}

// token returns the next token of text that is known to be valid, and its span.
func (r *jsonReader) token() (json.Token, source.Span) {
	start := int(r.decoder.InputOffset())
	token, _ := r.decoder.Token()
	end := int(r.decoder.InputOffset())
	start = end - len(strings.TrimLeft(r.file.Text[start:end], " \t\r\n,:"))
	return token, source.Span{File: r.file.Name, Start: start, End: end}
}

func (r *jsonReader) value(depth int) *Node {
	token, span := r.token()
	n := &Node{Kind: Other, Text: r.file.Text[span.Start:span.End], Label: span, Value: span, Literal: true}
	if r.nodes++; r.nodes > maxNodes {
		r.fatal = append(r.fatal, tooMany(span))
	} else if depth > maxDepth {
		r.fatal = append(r.fatal, tooDeep(span))
	}
	switch t := token.(type) {
	case string:
		n.Kind, n.Text = String, t
	case json.Number:
		n.Kind = Number
	case json.Delim:
		n.Kind = List
		if t == '{' {
			n.Kind = Struct
		}
		r.entries(n, depth)
	}
	return n
}

func (r *jsonReader) entries(n *Node, depth int) {
	seen := map[string]*Node{}
	for r.fatal == nil && r.decoder.More() {
		if n.Kind == List {
			n.Children = append(n.Children, r.value(depth+1))
			continue
		}
		key, label := r.token()
		child := r.value(depth + 1)
		child.Name, child.Label = key.(string), label
		n.add(child, seen)
	}
	r.token()
}
