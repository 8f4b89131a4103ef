package tree

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"brakelint.dev/schema/internal/source"
)

type yamlReader struct {
	file  *source.File
	nodes int
	fatal []Fault
}

func readYAML(f *source.File) Result {
	r := yamlReader{file: f}
	decoder := yamlDecoder(f.Text)
	var root *Node
	for r.fatal == nil {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF) && root == nil:
			return Result{Root: &Node{}}
		case errors.Is(err, io.EOF):
			return Result{Root: root}
		case err != nil:
			r.fatal = []Fault{r.syntax(err)}
		case len(document.Content) == 0 || document.Content[0].Tag == "!!null":
		case root != nil:
			r.fatal = []Fault{{At: r.span(document.Content[0]), Cause: "the file holds a second YAML document",
				Remedy: "put every installation under one installation key, or in a file of its own"}}
		default:
			root = r.value(document.Content[0], 0)
		}
	}
	return Result{Faults: r.fatal}
}

// yamlDecoder lets the directive for YAML 1.2 through, which the parser refuses. Scalars are read here by 1.2's rules anyway.
func yamlDecoder(text string) *yaml.Decoder {
	if head, _, _ := strings.Cut(text, "\n---"); strings.HasPrefix(head, "%YAML") || strings.Contains(head, "\n%YAML") {
		text = yaml12.ReplaceAllString(head, "${1}1") + text[len(head):]
	}
	return yaml.NewDecoder(strings.NewReader(text))
}

var (
	yaml12 = regexp.MustCompile(`(?m)^(%YAML[ \t]+1\.)2`)
	// properties matches the anchor and the tag that may stand before a value.
	properties = regexp.MustCompile(`^(?:[&!]\S*[ \t]+)+`)
	escaped    = regexp.MustCompile(`^(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\n]|'')*')`)
	yamlError  = regexp.MustCompile(`(?s)^yaml: (?:line (\d+): )?(.*)`)
	// decimal is narrower than YAML's numbers, which take 010 for 8 and 1_0 for 10.
	decimal = regexp.MustCompile(`^[+-]?((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?$`)
	pasted  = regexp.MustCompile("(?m)^```|(?:^ *|:)[\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000]")
	tabbed  = regexp.MustCompile(`(?m)^ *\t`)
)

func (r *yamlReader) syntax(err error) Fault {
	line, problem := 1, err.Error()
	if m := yamlError.FindStringSubmatch(problem); m != nil {
		line, _ = strconv.Atoi(m[1])
		problem = m[2]
	}
	text, offset := r.file.Text, r.file.Offset(line, 1)
	at := func(offset int) source.Span { return source.Span{File: r.file.Name, Start: offset, End: offset} }
	if odd := pasted.FindStringIndex(text); odd != nil {
		fault, _ := characterFault(strings.TrimLeft(text[odd[0]:], ": "), at(odd[0]))
		return fault
	}
	switch tab := tabbed.FindStringIndex(text[offset:]); {
	case strings.Contains(problem, "max depth"):
		return tooDeep(at(offset))
	case strings.Contains(problem, "control characters"):
		offset = strings.IndexFunc(text, func(c rune) bool { return unicode.IsControl(c) && !unicode.IsSpace(c) })
		return Fault{At: at(offset), Cause: "YAML allows no control characters", Remedy: "remove this one"}
	case tab != nil && strings.Count(text[offset:offset+tab[0]], "\n") <= 1:
		return Fault{At: at(offset + tab[1] - 1), Cause: "YAML cannot be indented with a tab", Remedy: "indent with spaces"}
	}
	line = firstBadLine(text, err)
	offset = r.file.Offset(line, 1)
	offset += len(text[offset:]) - len(strings.TrimLeft(text[offset:], " "))
	return Fault{At: at(offset), Cause: "this is not valid YAML: " + problem,
		Remedy: "check the indentation and quotes on this line and the one before"}
}

// firstBadLine returns how many lines it takes to give an error. The parser's own line is often the start of the enclosing block.
func firstBadLine(text string, want error) int {
	var ends []int
	end := 0
	for line := range strings.Lines(text) {
		end += len(line)
		ends = append(ends, end)
	}
	return 1 + sort.Search(len(ends)-1, func(i int) bool {
		decoder := yamlDecoder(text[:ends[i]])
		for {
			if err := decoder.Decode(new(yaml.Node)); err != nil {
				return err.Error() == want.Error()
			}
		}
	})
}

// span covers a scalar's own text where that can be told, and otherwise starts at the node.
func (r *yamlReader) span(y *yaml.Node) source.Span {
	start := r.file.Offset(y.Line, y.Column)
	if y.Kind != yaml.ScalarNode {
		return source.Span{File: r.file.Name, Start: start, End: start}
	}
	if y.Anchor != "" || y.Style&yaml.TaggedStyle != 0 {
		start += len(properties.FindString(r.file.Text[start:]))
	}
	written := ""
	if y.Style&(yaml.DoubleQuotedStyle|yaml.SingleQuotedStyle) != 0 {
		written = escaped.FindString(r.file.Text[start:])
	} else if strings.HasPrefix(r.file.Text[start:], y.Value) {
		written = y.Value
	}
	return source.Span{File: r.file.Name, Start: start, End: start + len(written)}
}

func (r *yamlReader) value(y *yaml.Node, depth int) *Node {
	span := r.span(y)
	n := &Node{Kind: String, Text: y.Value, Label: span, Value: span, Literal: span.End > span.Start}
	r.nodes++
	switch {
	case r.fatal != nil:
	case r.nodes > maxNodes:
		r.fatal = []Fault{tooMany(span)}
	case depth > maxDepth:
		r.fatal = []Fault{tooDeep(span)}
	case y.Kind == yaml.AliasNode:
		return r.value(y.Alias, depth+1)
	case y.Kind == yaml.MappingNode:
		n.Kind = Struct
		r.mapping(n, y, depth)
	case y.Kind == yaml.SequenceNode:
		n.Kind = List
		for _, item := range y.Content {
			n.Children = append(n.Children, r.value(item, depth+1))
		}
	case y.Style&yaml.TaggedStyle != 0 && y.Tag != "!!str":
		n.Kind, n.Faults = Broken, []Fault{{At: span, Cause: "YAML tags such as " + y.Tag + " are not read", Remedy: "write the plain value"}}
	case y.Style != 0:
	case y.Tag == "!!null":
		n.Kind, n.Text = Other, "null"
	case decimal.MatchString(y.Value):
		n.Kind = Number
	case curlyQuoted(y.Value):
		n.Kind, n.Faults = Broken, []Fault{curlyQuotes(span)}
	}
	return n
}

func anchored(y *yaml.Node) bool { return y.Anchor != "" || slices.ContainsFunc(y.Content, anchored) }

func curlyQuoted(text string) bool {
	return strings.TrimLeft(text, "“„‘”") != text && strings.TrimRight(text, "”“’") != text
}

// mapping reads fields. A merge key (<<) adds those of its fields that are not yet there.
func (r *yamlReader) mapping(n *Node, y *yaml.Node, depth int) {
	seen := map[string]*Node{}
	var merged []*Node
	var merge *Node
	for i := 0; i+1 < len(y.Content); i += 2 {
		key, child := y.Content[i], r.value(y.Content[i+1], depth+1)
		child.Name, child.Label = key.Value, r.span(key)
		if key.Kind == yaml.AliasNode {
			child.Name = key.Alias.Value
		}
		if curlyQuoted(key.Value) && key.Style == 0 {
			r.fatal = append(r.fatal, curlyQuotes(child.Label))
		}
		if first, _ := utf8.DecodeRuneInString(key.Value); oddSpace(first) && key.Style == 0 && r.fatal == nil {
			cause := fmt.Sprintf("this line is indented with no-break or other Unicode spaces (%U), which YAML takes as part of the name", first)
			r.fatal = []Fault{{At: child.Label, Cause: cause, Remedy: "indent with ordinary spaces"}}
		}
		child.Used = depth == 0 && anchored(y.Content[i+1])
		switch {
		case key.Tag != "!!merge":
			n.add(child, seen)
		case merge != nil:
			twice := duplicate(merge, child)
			twice.Remedy = "merge both with one key, as in <<: [*first, *second], where the first wins"
			n.Faults = append(n.Faults, twice)
		case child.Kind == List:
			merge, merged = child, child.Children
		default:
			merge, merged = child, []*Node{child}
		}
	}
	for _, m := range merged {
		if m.Kind != Struct {
			n.Faults = append(n.Faults, Fault{At: m.Value, Cause: "only a mapping can be merged with <<", Remedy: "refer to an anchor on a mapping"})
		}
		n.Faults = append(n.Faults, m.Faults...)
		for _, child := range m.Children {
			if seen[child.Name] == nil {
				n.add(child, seen)
			}
		}
	}
}
