package format

import (
	"bytes"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema"
)

const jsonVersion = 1

type jsonRun struct {
	FormatVersion int                `json:"formatVersion"`
	Verdict       checks.Verdict     `json:"verdict"`
	Errors        []jsonError        `json:"errors"`
	Installations []jsonInstallation `json:"installations"`
}

type jsonError struct {
	Message      string         `json:"message"`
	Remedy       string         `json:"remedy,omitempty"`
	Installation string         `json:"installation,omitempty"`
	Field        string         `json:"field,omitempty"`
	Location     jsonLocation   `json:"location"`
	Related      []jsonLocation `json:"related,omitempty"`
}

type jsonLocation struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

type jsonInstallation struct {
	ID         string          `json:"id"`
	Verdict    checks.Verdict  `json:"verdict"`
	Title      string          `json:"title,omitempty"`
	Profile    string          `json:"profile,omitempty"`
	Location   jsonLocation    `json:"location"`
	Tolerances *jsonTolerances `json:"tolerances,omitempty"`
	jsonSheet
	Cases       map[string]jsonCase `json:"cases,omitempty"`
	Findings    []jsonFinding       `json:"findings"`
	Conformity  []jsonClause        `json:"conformity,omitempty"`
	Assumptions []jsonAssumption    `json:"assumptions,omitempty"`
}

type jsonAssumption struct {
	Path    string `json:"field"`
	Default string `json:"default,omitempty"`
	Meaning string `json:"meaning,omitempty"`
}

type jsonSheet struct {
	Values map[string]jsonValue `json:"values"`
	Brakes map[string]jsonBrake `json:"brakes"`
}

type jsonCase struct {
	Title string `json:"title,omitempty"`
	jsonSheet
}

type jsonTolerances struct {
	Inputs   int  `json:"inputs"`
	Corners  int  `json:"corners"`
	Searched bool `json:"searched"`
}

type jsonBrake struct {
	Values map[string]jsonValue `json:"values"`
}

type jsonValue struct {
	Value float64 `json:"value"`
	Unit  string  `json:"unit"`
}

type jsonFinding struct {
	Rule   string       `json:"rule"`
	Brake  string       `json:"brake,omitempty"`
	Case   string       `json:"case,omitempty"`
	Status sheet.Status `json:"status"`
	*jsonNumbers
	Message  string          `json:"message"`
	Remedy   string          `json:"remedy,omitempty"`
	Source   string          `json:"source,omitempty"`
	Needs    []string        `json:"needs,omitempty"`
	Corner   []jsonEnd       `json:"corner,omitempty"`
	State    []jsonCondition `json:"state,omitempty"`
	Nominal  *jsonNumbers    `json:"nominal,omitempty"`
	Waiver   *jsonWaiver     `json:"waiver,omitempty"`
	Location jsonLocation    `json:"location"`
}

type jsonNumbers struct {
	Actual float64  `json:"actual"`
	Limit  float64  `json:"limit"`
	Unit   string   `json:"unit"`
	Margin *float64 `json:"margin,omitempty"`
}

type jsonEnd struct {
	Field string  `json:"field"`
	End   string  `json:"end"`
	Value float64 `json:"value"`
}

type jsonCondition struct {
	Field string  `json:"field"`
	Value float64 `json:"value"`
}

type jsonWaiver struct {
	Reason     string `json:"reason"`
	ApprovedBy string `json:"approvedBy"`
	Expires    string `json:"expires"`
}

type jsonClause struct {
	ID          string           `json:"id"`
	Clause      string           `json:"clause"`
	Requirement string           `json:"requirement"`
	Kind        string           `json:"kind"`
	Status      sheet.Standing   `json:"status"`
	Rules       []string         `json:"rules"`
	Reading     string           `json:"reading,omitempty"`
	Why         string           `json:"why,omitempty"`
	Figure      *jsonNumbers     `json:"figure,omitempty"`
	Declaration *jsonDeclaration `json:"declaration,omitempty"`
}

type jsonDeclaration struct {
	Statement string `json:"statement"`
	By        string `json:"by"`
}

// jsonFrame opens the empty list of installations.
func jsonFrame(run *checks.Run, _ junitCounts, _ Options) (frame, error) {
	const ending = "]\n}\n"
	var b bytes.Buffer
	err := encode(&b, jsonRun{jsonVersion, run.Verdict(), toJSONErrors(run.Errors()), []jsonInstallation{}})
	if len(run.Results) == 0 {
		return frame{head: b.String()}, err
	}
	return frame{strings.TrimSuffix(b.String(), ending), ",", "\n  " + ending}, err
}

func jsonPiece(r *checks.Result, _ bool, _ Options) (piece, error) {
	const indent = "    "
	b := bytes.NewBufferString("\n" + indent)
	err := encodeIndented(b, toJSONInstallation(r), indent)
	return piece{data: bytes.TrimSuffix(b.Bytes(), []byte("\n"))}, err
}

func toJSONErrors(errs schema.Errors) []jsonError {
	out := []jsonError{}
	for _, err := range errs {
		e := jsonError{
			Message: err.Message(), Remedy: err.Remedy, Installation: err.Installation, Field: err.Path, Location: toJSONLocation(err.Pos),
		}
		if err.Remedy != "" { // a reader that shows only the message still gives the whole advice
			e.Message += "; " + err.Remedy
		}
		for _, also := range err.Also {
			e.Related = append(e.Related, toJSONLocation(also))
		}
		out = append(out, e)
	}
	return out
}

func toJSONLocation(p schema.Position) jsonLocation {
	return jsonLocation{p.File, max(p.Line, 1), max(p.Column, 1)}
}

func toJSONInstallation(r *checks.Result) jsonInstallation {
	out := jsonInstallation{
		ID: r.ID, Verdict: r.Verdict, Location: toJSONLocation(r.Pos),
		jsonSheet: toJSONSheet(r.Installation, r.Sheet), Cases: map[string]jsonCase{}, Findings: []jsonFinding{},
	}
	if in := r.Installation; in != nil {
		out.Title, out.Profile = in.Title.Typed, in.Profile.Typed
		for i, c := range r.Cases {
			out.Cases[c.Name] = jsonCase{in.Cases[i].Title.Typed, toJSONSheet(c.Installation, c.Sheet)}
		}
	}
	if t := r.Tolerances; t != nil {
		out.Tolerances = &jsonTolerances{t.Inputs, t.Corners, t.Searched}
	}
	for _, c := range r.Conformity {
		out.Conformity = append(out.Conformity, toJSONClause(c))
	}
	for _, a := range r.Assumptions {
		out.Assumptions = append(out.Assumptions, jsonAssumption(a))
	}
	for i := range r.Findings {
		out.Findings = append(out.Findings, *toJSONFinding(&r.Findings[i]))
	}
	return out
}

func toJSONSheet(in *schema.Installation, s *sheet.Sheet) jsonSheet {
	out := jsonSheet{toJSONValues(s, ""), map[string]jsonBrake{}}
	if in != nil {
		for i := range in.Brakes {
			out.Brakes[in.Brakes[i].Name] = jsonBrake{toJSONValues(s, in.Brakes[i].Name)}
		}
	}
	return out
}

func toJSONValues(s *sheet.Sheet, brake string) map[string]jsonValue {
	values := map[string]jsonValue{}
	if s != nil {
		for e := range s.Named(brake) {
			if e.Known() {
				values[e.Name] = jsonValue{e.Value, e.Kind.Symbol()}
			}
		}
	}
	return values
}

func toJSONFinding(f *sheet.Finding) *jsonFinding {
	if f == nil {
		return nil
	}
	out := &jsonFinding{
		Rule: f.Rule, Brake: f.Brake, Case: f.Case, Status: f.Status, jsonNumbers: toJSONNumbers(f.Comparison), Nominal: toJSONNumbers(f.Nominal),
		Message: f.Message, Remedy: f.Remedy, Source: f.Source, Needs: f.Needs, Location: toJSONLocation(f.Pos),
	}
	for _, end := range f.Corner {
		out.Corner = append(out.Corner, jsonEnd{end.Path, end.Side(), end.Value})
	}
	for _, c := range f.State {
		out.State = append(out.State, jsonCondition{c.Path, c.Value})
	}
	if w := f.Waiver; w != nil {
		out.Waiver = &jsonWaiver{w.Reason.Typed, w.ApprovedBy.Typed, w.Expires.Typed}
	}
	return out
}

func toJSONNumbers(c *sheet.Comparison) *jsonNumbers {
	if c == nil {
		return nil
	}
	out := &jsonNumbers{Actual: c.Actual, Limit: c.Limit, Unit: c.Kind.Symbol()}
	if c.HasMargin() {
		out.Margin = &c.Margin
	}
	return out
}

func toJSONClause(c sheet.Clause) jsonClause {
	out := jsonClause{
		ID: c.ID, Clause: c.Citation(), Requirement: c.Requirement.Typed, Kind: c.Kind.Typed, Status: c.Status,
		Rules: append([]string{}, c.Rules...), Reading: c.Reading.Typed, Why: c.Why,
	}
	if c.Finding != nil {
		out.Figure = toJSONNumbers(c.Finding.Comparison)
	}
	if d := c.Declaration; d != nil {
		out.Declaration = &jsonDeclaration{d.Statement.Typed, d.By.Typed}
	}
	return out
}
