package format

import (
	"brakelint.dev/checks"
	"brakelint.dev/checks/compare"
)

type jsonDiff struct {
	FormatVersion int            `json:"formatVersion"`
	Verdict       checks.Verdict `json:"verdict"`
	Errors        []jsonError    `json:"errors"`
	BaseErrors    []jsonError    `json:"baseErrors"`
	Unchanged     int            `json:"unchanged"`
	Installations []jsonChange   `json:"installations"`
}

type jsonChange struct {
	ID          string              `json:"id"`
	Change      string              `json:"change"`
	RenamedFrom string              `json:"renamedFrom,omitempty"`
	Before      checks.Verdict      `json:"before,omitempty"`
	After       checks.Verdict      `json:"after,omitempty"`
	Worse       bool                `json:"worse"`
	Relaxations []jsonRelaxation    `json:"relaxations"`
	Inputs      []jsonInputChange   `json:"inputs"`
	Findings    []jsonFindingChange `json:"findings"`
}

type jsonRelaxation struct {
	Kind    compare.RelaxationKind `json:"kind"`
	Message string                 `json:"message"`
	Gain    float64                `json:"marginGained,omitempty"`
}

type jsonInputChange struct {
	Path   string `json:"field"`
	Before string `json:"before,omitempty"`
	After  string `json:"after,omitempty"`
}

type jsonFindingChange struct {
	Rule   string       `json:"rule"`
	Brake  string       `json:"brake,omitempty"`
	Case   string       `json:"case,omitempty"`
	Worse  bool         `json:"worse"`
	Before *jsonFinding `json:"before,omitempty"`
	After  *jsonFinding `json:"after,omitempty"`
}

func toJSONDiff(d *compare.Diff) jsonDiff {
	out := jsonDiff{jsonVersion, d.Verdict(), toJSONErrors(d.Errors), toJSONErrors(d.BaseErrors), d.Unchanged, []jsonChange{}}
	for i := range d.Changes {
		out.Installations = append(out.Installations, toJSONChange(&d.Changes[i]))
	}
	return out
}

func toJSONChange(c *compare.Change) jsonChange {
	out := jsonChange{
		ID: c.ID, Change: "changed", Worse: c.Worse(),
		Relaxations: []jsonRelaxation{}, Inputs: []jsonInputChange{}, Findings: []jsonFindingChange{},
	}
	if c.Before == nil {
		out.Change = "added"
	} else {
		out.Before = c.Before.Verdict
	}
	if c.After == nil {
		out.Change = "removed"
	} else {
		out.After = c.After.Verdict
	}
	if c.Renamed() {
		out.RenamedFrom = c.Before.ID
	}
	for _, r := range c.Relaxations {
		out.Relaxations = append(out.Relaxations, jsonRelaxation(r))
	}
	for _, input := range c.Inputs {
		out.Inputs = append(out.Inputs, jsonInputChange(input))
	}
	for _, f := range c.Findings {
		latest, before, after := f.Latest(), toJSONFinding(f.Before), toJSONFinding(f.After)
		out.Findings = append(out.Findings, jsonFindingChange{latest.Rule, latest.Brake, latest.Case, f.Worse, before, after})
	}
	return out
}
