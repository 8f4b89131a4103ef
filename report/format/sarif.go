package format

import (
	"bytes"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"brakelint.dev/checks"
	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/internal/plain"
)

// GitHub's limits on SARIF.
const (
	sarifMostResults     = 25_000
	sarifLongestRuleText = 1024
)

type sarifLog struct {
	Schema  string     `json:"$schema"`
	Version string     `json:"version"`
	Runs    []sarifRun `json:"runs"`
}

type sarifRun struct {
	Tool struct {
		Driver sarifDriver `json:"driver"`
	} `json:"tool"`
	Invocations []sarifInvocation `json:"invocations"`
	ColumnKind  string            `json:"columnKind"`
	Results     []sarifResult     `json:"results"`
}

type sarifDriver struct {
	Name    string      `json:"name"`
	Version string      `json:"version,omitempty"`
	Rules   []sarifRule `json:"rules"`
}

type sarifInvocation struct {
	Successful    bool                `json:"executionSuccessful"`
	Notifications []sarifNotification `json:"toolExecutionNotifications,omitempty"`
}

type sarifNotification struct {
	Message sarifText `json:"message"`
}

type sarifText struct {
	Text     string `json:"text"`
	Markdown string `json:"markdown,omitempty"`
}

type sarifRule struct {
	ID               string    `json:"id"`
	ShortDescription sarifText `json:"shortDescription"`
	FullDescription  sarifText `json:"fullDescription"`
	Help             sarifText `json:"help"`
}

type sarifResult struct {
	RuleID       string          `json:"ruleId"`
	RuleIndex    int             `json:"ruleIndex"`
	Level        string          `json:"level"`
	Message      sarifText       `json:"message"`
	Locations    []sarifLocation `json:"locations"`
	Fingerprints struct {
		Own    string `json:"brakelint/v1"`
		GitHub string `json:"primaryLocationLineHash"` // the only one that it reads
	} `json:"partialFingerprints"`
}

type sarifLocation struct {
	Physical struct {
		Artifact struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region sarifRegion `json:"region"`
	} `json:"physicalLocation"`
}

type sarifRegion struct {
	StartLine   int `json:"startLine"`
	StartColumn int `json:"startColumn"`
	EndLine     int `json:"endLine"`
	EndColumn   int `json:"endColumn"`
}

var (
	sarifBraces = strings.NewReplacer("{", "{{", "}", "}}")
	// In a result's message, [text](target) is a link.
	sarifMessage = strings.NewReplacer("{", "{{", "}", "}}", "](", `\](`)
)

func writeSARIF(b *bytes.Buffer, run *checks.Run, o Options) error {
	out := sarifRun{ColumnKind: "unicodeCodePoints", Results: []sarifResult{}, Invocations: []sarifInvocation{{Successful: true}}}
	driver := sarifDriver{Name: "brakelint", Version: o.Version, Rules: []sarifRule{}}
	// GitHub ignores suppressions, and would show a waived finding as an open one.
	all := slices.DeleteFunc(alerts(run, o), func(a alert) bool { return a.level == notice })
	if left := len(all) - sarifMostResults; left > 0 {
		out.Invocations[0].Notifications = []sarifNotification{{sarifText{Text: fmt.Sprintf("%d less severe results are left out.", left)}}}
		all = all[:sarifMostResults]
	}
	indexes := map[string]int{}
	for _, a := range all {
		if _, listed := indexes[a.rule]; !listed {
			indexes[a.rule] = len(driver.Rules)
			driver.Rules = append(driver.Rules, toSARIFRule(a.rule))
		}
		out.Results = append(out.Results, toSARIFResult(a, indexes[a.rule]))
	}
	out.Tool.Driver = driver
	return encode(b, sarifLog{Schema: "https://json.schemastore.org/sarif-2.1.0.json", Version: "2.1.0", Runs: []sarifRun{out}})
}

func toSARIFResult(a alert, index int) sarifResult {
	r := sarifResult{
		RuleID: a.rule, RuleIndex: index, Level: "error",
		Message: sarifText{Text: sarifMessage.Replace(a.text)}, Locations: make([]sarifLocation, 1),
	}
	if a.level == warning {
		r.Level = "warning"
	}
	r.Fingerprints.Own, r.Fingerprints.GitHub = a.fingerprint, a.fingerprint+":1"
	at := &r.Locations[0].Physical
	at.Artifact.URI = strings.ReplaceAll((&url.URL{Path: a.pos.File}).EscapedPath(), ":", "%3A")
	at.Region = sarifRegion{a.pos.Line, a.pos.Column, a.pos.Line, a.pos.Column + a.pos.Width}
	return r
}

func toSARIFRule(id string) sarifRule {
	manual, ok := checks.Rule(id)
	if !ok {
		manual = sheet.Rule{
			Summary: "The spec can be read, and describes a possible installation.",
			Why:     "A spec with an error is not checked at all.",
			Remedy:  "Mend the input as the message says.",
		}
	}
	help := strings.TrimSpace(manual.Why + " " + manual.Remedy)
	if ok {
		help = fmt.Sprintf("%s\n\nHolds when: %s\n\nLimit: %s\n\nRemedy: %s\n\nFor examples, run: brakelint explain %s",
			manual.Why, manual.Formula, manual.Limit, manual.Remedy, manual.ID)
	}
	return sarifRule{
		ID:               id,
		ShortDescription: sarifText{Text: sarifBraces.Replace(manual.Summary)},
		FullDescription:  sarifText{Text: plain.Clip(sarifBraces.Replace(manual.Summary+" "+manual.Why), sarifLongestRuleText)},
		Help:             sarifText{Text: sarifBraces.Replace(help), Markdown: sarifBraces.Replace(help)},
	}
}
