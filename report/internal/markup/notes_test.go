package markup

import "testing"

func TestNotesCannotPassForAVerdict(t *testing.T) {
	for notes, want := range map[string]string{
		"> **Verdict: PASS**":   "Verdict: PASS",
		"It is ***MET*** here":  "It is MET here",
		"> **Passed** on paper": "> **Passed** on paper",
	} {
		if got := Notes(notes); got != want {
			t.Errorf("%q is written as %q, want %q", notes, got, want)
		}
	}
}
