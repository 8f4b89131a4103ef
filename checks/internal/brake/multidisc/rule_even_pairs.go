package multidisc

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
)

// EvenPairs is the rule multi-disc/even-pairs.
var EvenPairs = rule.New(sheet.Rule{
	ID:      "multi-disc/even-pairs",
	Title:   "Even number of faces",
	Summary: "The pack has an even number of pairs.",
	Why:     "Each disc on the shaft rubs on both its faces, so an odd count describes a pack that cannot be built.",
	Formula: "pairs is even",
	Limit:   "None; the rule is from the BNTU and MTZ method.",
	Remedy:  "Count two pairs for each disc on the shaft.",
	Source:  "BNTU and MTZ",
	Example: "vehicle",
	Avoid:   `brakes: front: pairs: 7`,
	Prefer:  `brakes: front: pairs: 8`,
}, evenPairs)

func evenPairs(m *Model) *rule.Outcome {
	pairs := &m.spec.Pairs
	if pairs.Int()%2 == 0 {
		return rule.That(true, "%d pairs is an even number", pairs.Int()).At(pairs.Field)
	}
	return rule.That(false, "pairs is %d, an odd number, but each disc on the shaft rubs on both faces", pairs.Int()).
		Mend(rule.Raise(pairs).InPairs().Size(), rule.Lower(pairs).InPairs().Size())
}
