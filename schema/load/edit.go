package load

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/tree"
)

// An Edit is new text for one value of a spec.
type Edit struct{ Path, Text string }

// An Editor gathers edits to the text of specs. It keeps comments, layout and encoding, and writes nothing.
type Editor struct {
	Loader  *Loader
	splices map[*source.File][]splice
}

type splice struct {
	at   source.Span
	text string
}

// Add takes all of a spec's edits, or none. It refuses a value that is computed, or that anything else shares.
func (e *Editor) Add(s *Spec, edits []Edit) error {
	splices := map[*source.File][]splice{}
	meant := s // as it should read after the edits
	for _, edit := range edits {
		slot, err := s.Slot(edit.Path)
		if err != nil {
			return err
		}
		n := s.node
		for _, next := range slot.steps {
			n = next.from(n)
		}
		if n != nil && n.Text == edit.Text {
			continue
		}
		f, err := s.editable(n)
		if err != nil {
			return fmt.Errorf("%s %w", edit.Path, err)
		}
		splices[f] = append(splices[f], splice{n.Value, quotedLike(f.Text[n.Value.Start:n.Value.End], edit.Text)})
		meant = meant.With(slot, edit.Text)
	}
	if err := e.verify(s, meant, splices); err != nil {
		return err
	}
	if e.splices == nil {
		e.splices = map[*source.File][]splice{}
	}
	for f := range splices {
		e.splices[f] = append(e.splices[f], splices[f]...)
	}
	return nil
}

func (s *Spec) editable(n *tree.Node) (*source.File, error) {
	if n == nil {
		return nil, errors.New("is not written in the spec")
	}
	f := s.files[n.Value.File]
	switch {
	case !n.Literal || f == nil:
		return nil, errors.New("is computed, or written over several lines")
	case f.Name == stdinName:
		return nil, errors.New("comes from standard input")
	case !slices.Contains(s.job.Files, f):
		return nil, errors.New("is imported, so others may share it")
	case n.Borrowed && s.importable:
		return nil, errors.New("is written outside the installation, where other packages of the module may share it")
	}
	return f, nil
}

// quotedLike puts text within the quotes, if any, that the old value had.
func quotedLike(old, text string) string {
	hashes := old[:len(old)-len(strings.TrimLeft(old, "#"))]
	switch {
	case hashes != "": // CUE's raw text
		return hashes + `"` + text + `"` + hashes
	case strings.HasPrefix(old, "'"):
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	case strings.HasPrefix(old, `"`):
		return `"` + strings.ReplaceAll(text, `"`, `\"`) + `"`
	}
	return text
}

// verify evaluates the edited text, and refuses it unless it differs only where it was meant to.
func (e *Editor) verify(s, meant *Spec, splices map[*source.File][]splice) error {
	job := *s.job
	job.Files = slices.Clone(job.Files)
	for i, f := range job.Files {
		job.Files[i] = spliced(f, splices[f])
	}
	before, _ := e.Loader.run(s.job, false)
	after, errs := e.Loader.run(&job, false)
	if errs != nil || len(after) != len(before) {
		return errors.New("a value is also set or constrained elsewhere")
	}
	for i, got := range after {
		switch {
		case got.ID != s.ID && got.Fingerprint() != before[i].Fingerprint():
			return fmt.Errorf("a value is shared with the installation %q", got.ID)
		case got.ID == s.ID && got.Fingerprint() != meant.Fingerprint():
			return errors.New("a value is shared with another field, or also set elsewhere")
		}
	}
	return nil
}

func spliced(f *source.File, splices []splice) *source.File {
	var b strings.Builder
	done := 0
	for _, s := range slices.SortedFunc(slices.Values(splices), func(a, b splice) int { return cmp.Compare(a.at.Start, b.at.Start) }) {
		if s.at.Start >= done { // two fields may share one value
			b.WriteString(f.Text[done:s.at.Start] + s.text)
			done = s.at.End
		}
	}
	return &source.File{Name: f.Name, Text: b.String() + f.Text[done:], Encoding: f.Encoding}
}

// An EditedFile is a file's bytes as they were read, and as they should become.
type EditedFile struct {
	Name          string
	Before, After []byte
}

// Files returns each file that has edits, in order of name.
func (e *Editor) Files() (files []EditedFile, err error) {
	for _, f := range slices.SortedFunc(maps.Keys(e.splices), func(a, b *source.File) int { return cmp.Compare(a.Name, b.Name) }) {
		before, beforeErr := f.Bytes()
		after, afterErr := spliced(f, e.splices[f]).Bytes()
		files = append(files, EditedFile{f.Name, before, after})
		err = errors.Join(err, beforeErr, afterErr)
	}
	return files, err
}
