package format

import (
	"bytes"
	"fmt"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sizing"
	"brakelint.dev/report/internal/plain"
)

// Proposal returns what sizing found for one installation, as text.
func Proposal(p *sizing.Proposal, o Options) []byte {
	t := terminal{&bytes.Buffer{}, o.Colour}
	r := p.Before
	switch {
	case r.Verdict == checks.VerdictPass:
		t.marked("passes", "%s: passes as it stands (%s)", r.ID, outcome(r))
	case p.Designs == nil:
		t.marked("fails", "%s: fails, and no change of size passes every rule", r.ID)
		for _, obstacle := range p.Obstacles {
			t.obstacle(obstacle)
		}
	default:
		t.marked("fails", "%s: fails; the least change that passes:", r.ID)
		t.design(p.Designs[0])
		for _, d := range p.Designs[1:] {
			t.line("or instead:")
			t.design(d)
		}
	}
	if p.Linings != nil {
		t.line("with a lining from the library in place of the whole lining, best first:")
		for i, d := range p.Linings {
			t.line(" %d.", i+1)
			t.design(d)
		}
	}
	return t.out.Bytes()
}

func outcome(r *checks.Result) string {
	if r.Tightest == nil {
		return caveats(r)
	}
	return fmt.Sprintf("tightest margin %s %s; %s", margin(r.Tightest), governing(r, r.Tightest), caveats(r))
}

func (t terminal) design(d sizing.Design) {
	for _, c := range d.Changes {
		t.line("  %s: %s: %s → %s (for %s)", c.Pos, c.Path, c.From, c.To, c.Rule)
		if c.Doubt != "" {
			t.line("    %s", c.Doubt)
		}
	}
	how := ""
	if tolerances := d.Result.Tolerances; tolerances != nil {
		how = " at the worst of " + plain.Count(tolerances.Corners, "corner")
	}
	t.line("  then it passes%s: %s", how, outcome(d.Result))
}

func (t terminal) obstacle(o sizing.Obstacle) {
	f := &o.Finding
	if o.Against != "" {
		t.line("  %s conflicts with %s: they pull %s opposite ways", f.Name(), o.Against, o.Path)
		t.line("    with %s mended, %s", o.Against, f.Message)
		return
	}
	t.line("  %s: no dimension that size may change mends it", f.Name())
	t.line("    %s: %s", f.Pos, f.Message)
	t.line("    remedy: %s", f.Remedy)
}
