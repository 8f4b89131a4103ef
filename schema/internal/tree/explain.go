package tree

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"cuelang.org/go/cue/errors"
	"cuelang.org/go/cue/token"

	"brakelint.dev/schema/internal/source"
	"brakelint.dev/schema/internal/spell"
)

type faultKey struct {
	at    source.Span
	cause string
}

// faults puts CUE's errors in plain words, leaving out those reported since node number first.
func (e *evaluator) faults(err error, fallback source.Span, first int) (faults []Fault) {
	for _, cause := range errors.Errors(err) {
		fault := e.plainWords(cause)
		places := e.places(cause)
		key := faultKey{cause: fault.Cause}
		fault.At = fallback
		if len(places) > 0 {
			key.at, fault.At, fault.Also = places[0], places[0], places[1:min(len(places), 3)]
		}
		if when, ok := e.reported[key]; !ok || when < first {
			e.reported[key] = e.nodes
			faults = append(faults, fault)
		}
	}
	return faults
}

// places lists an error's positions in the user's text: its own first, or else the one written last.
func (e *evaluator) places(err errors.Error) (places []source.Span) {
	inputs := slices.Clone(err.InputPositions())
	slices.SortFunc(inputs, func(a, b token.Pos) int {
		return cmp.Or(cmp.Compare(b.Filename(), a.Filename()), cmp.Compare(b.Offset(), a.Offset()))
	})
	for _, p := range append([]token.Pos{err.Position()}, inputs...) {
		span := spanAt(p)
		f := e.index.fieldAt(p)
		if f != nil && f.Value.Pos().Offset() == p.Offset() {
			span = spanOf(f.Value)
		}
		if e.index.isUsers(p) && !slices.Contains(places, span) {
			places = append(places, span)
		}
	}
	if format, _ := err.Msg(); strings.HasPrefix(format, "conflicting values") {
		return e.valuesOnly(places)
	}
	return places
}

// valuesOnly drops the references through which two values met, if the values themselves are known.
func (e *evaluator) valuesOnly(places []source.Span) []source.Span {
	values := slices.DeleteFunc(slices.Clone(places), func(s source.Span) bool { return !e.index.literals[s] })
	if len(values) < 2 {
		return places
	}
	return values
}

// messageOf joins the messages of an error and of what it wraps. A chain may loop, so it is followed only so far.
func messageOf(err errors.Error) string {
	const deepest = 8
	var parts []string
	for range deepest {
		format, args := err.Msg()
		if message := fmt.Sprintf(format, args...); message != "" && !slices.Contains(parts, message) {
			parts = append(parts, message)
		}
		inner := errors.Errors(errors.Unwrap(err))
		if len(inner) == 0 {
			break
		}
		err = inner[0]
	}
	return strings.Join(parts, ": ")
}

func brief(value string) string {
	if strings.HasPrefix(value, "{") {
		return "a group of fields"
	}
	value, _, _ = strings.Cut(value, "\n")
	if runes := []rune(value); len(runes) > 80 {
		return string(runes[:80]) + "…"
	}
	return value
}

func undecided(at source.Span) Fault {
	return Fault{At: at, Cause: "this has a type or a choice, but no single value",
		Remedy: "give it a value, or mark one choice as the default with *"}
}

func (e *evaluator) plainWords(err errors.Error) Fault {
	_, args := err.Msg()
	arg := func(i int) string {
		if i >= len(args) {
			return "a value"
		}
		return brief(fmt.Sprint(args[i]))
	}
	message := messageOf(err)
	says := func(phrases ...string) bool {
		return slices.ContainsFunc(phrases, func(p string) bool { return strings.Contains(message, p) })
	}
	fault := func(remedy, format string, a ...any) Fault {
		return Fault{Cause: fmt.Sprintf(format, a...), Remedy: remedy}
	}
	switch {
	case says("disjunction"):
		return fault("use one of the choices that your definition lists", "the value matches none of the choices allowed for it")
	case says("conflicting values"):
		return fault("CUE never overrides a value: remove one, or make the shared one a default, as in *0.42 | number",
			"two values conflict: %s and %s", arg(0), arg(1))
	case says("incompatible list lengths"):
		return fault("write the list in one place; CUE does not append", "two lists of different lengths conflict")
	case strings.HasPrefix(message, "reference") && says("not found"):
		return fault(e.nameRemedy(arg(0), fmt.Sprintf("if it is text, put it in quotes: %q", arg(0))), "nothing is named %s", arg(0))
	case says("undefined field", "optional field"):
		return fault(e.nameRemedy(arg(0), "define it, or check its spelling"), "this refers to a field %s that is not there", arg(0))
	case says("field not allowed"):
		return fault("check its spelling, or add it to your definition", "your own #definition has no such field")
	case says("required but not present", "missing required field"):
		return fault("give it a value", "a field that your own definition requires is missing")
	case says("out of bound", "does not satisfy"):
		return fault("change the value or the constraint", "%s breaks your own constraint %s", arg(0), arg(1))
	case says("imported and not used"):
		return fault("remove the import", "an import is unused")
	case says("builtin package", "import failed", "cannot find package"):
		return fault("check the import path", "CUE's standard library has no such package")
	case says("cycle", "cyclic"):
		return fault("break the circle; in name: name, the second name means the field itself", "a value is defined in terms of itself")
	case says("division by zero"):
		return fault("check the divisor", "division by zero")
	case says("invalid operand"):
		return fault(`compute with numbers and add the unit last, as in "\(2*n) mm"`, "arithmetic cannot be done on these values")
	case says("non-concrete", "incomplete", "invalid interpolation"):
		return fault("give every field that it uses a number or text", "this is computed from something that has no single value")
	case says("out of range") && says("index"):
		return fault("lists count from 0; a list of conditions needs a last entry that always applies", "the list has no entry %s", arg(0))
	}
	return fault("check this expression", "this cannot be computed: %s", brief(strings.ReplaceAll(message, "_|_", "error")))
}

func (e *evaluator) nameRemedy(name, otherwise string) string {
	if near := spell.Nearest(name, e.index.names(name)); near != "" && spell.Distance(name, near) <= 2 && len(name) > 3 {
		return fmt.Sprintf("did you mean %s?", near)
	}
	return otherwise
}
