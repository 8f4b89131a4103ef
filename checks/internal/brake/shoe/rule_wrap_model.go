package shoe

import (
	"brakelint.dev/checks/internal/rule"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/schema/units"
)

// WrapModel is the rule shoe/wrap-model.
var WrapModel = rule.New(sheet.Rule{
	ID:      "shoe/wrap-model",
	Title:   "Model of the shoe's wrap",
	Warns:   true,
	Summary: "The spec keeps the default model of pressure on the shoe.",
	Why:     "The three models disagree, and the default gives the least torque. The other two credit the brake with more.",
	Formula: "wrapModel is \"projected\"",
	Limit:   "None.",
	Remedy:  "Remove wrapModel, unless tests of this brake support the other model.",
	Source:  "shoe-brake paper",
	Example: "shaft",
	Avoid:   `brakes: main: wrapModel: "flat"`,
	Prefer:  `brakes: main: wrapModel: "projected"`,
}, wrapModel)

func wrapModel(m *Model) *rule.Outcome {
	chosen := m.spec.WrapModel
	if chosen.Typed == projected {
		return rule.That(true, "the projected model is used, which gives the least torque").At(chosen.Field)
	}
	gain := m.factors[chosen.Typed].Value/m.factors[projected].Value - 1
	return rule.That(false, "the %s model credits the brake with %s%% more torque than the default", chosen, units.Round(100*gain, 3)).
		At(chosen.Field).Remedy("remove wrapModel, to use the factor %s", m.Book.Show(m.factors[projected]))
}
