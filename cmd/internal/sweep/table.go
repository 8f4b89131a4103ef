package sweep

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"strconv"
	"strings"

	"brakelint.dev/checks/sheet"
	"brakelint.dev/report/format"
	"brakelint.dev/schema/units"
)

func titled(name string, unit units.Unit) string {
	if unit.Symbol == "" {
		return name
	}
	return name + " (" + unit.Symbol + ")"
}

// number returns a value of the axis in the axis's unit. It is NaN for text, or a value with a tolerance.
func (a axis) number(text string) float64 {
	if a.slot.Kind != "" {
		if amount, err := units.Parse(text, a.slot.Kind); err == nil && !amount.Toleranced() {
			return a.unit.FromSI(amount.Value)
		}
	}
	return math.NaN()
}

// rows returns a header and a row for each point, with results to that many figures. Only a table for
// people may have words in place of a number.
func (s *Sweep) rows(figures int, forPeople bool) [][]string {
	var header []string
	for _, a := range s.axes {
		header = append(header, titled(a.path, a.unit))
	}
	for _, c := range s.columns {
		header = append(header, titled(c.title, c.unit))
	}
	rows := [][]string{append(header, "verdict", "least margin (%)", "not checked", "fails")}
	for i, p := range s.points {
		row := s.at(i)
		for k, a := range s.axes {
			if x := a.number(row[k]); !math.IsNaN(x) {
				row[k] = units.Round(x, 10)
			}
		}
		for k, c := range s.columns {
			row = append(row, c.format(p.values[k], figures, forPeople))
		}
		rows = append(rows, append(row, p.outcome()...))
	}
	return rows
}

func (c column) format(value float64, figures int, forPeople bool) string {
	if math.IsNaN(value) {
		return ""
	}
	if forPeople && (c.unit.Symbol == "°C" || c.unit.Symbol == "°F") && value > sheet.Hottest {
		return "beyond the model"
	}
	return units.Round(c.unit.FromSI(value), figures)
}

func (p point) outcome() []string {
	r, margin := p.result, ""
	if len(r.Errors) > 0 {
		return []string{string(r.Verdict), "", "", r.Errors[0].Message()}
	}
	if r.Tightest != nil {
		margin = strings.Trim(sheet.FormatMargin(r.Tightest.Comparison.Margin), "+%")
	}
	var fails []string
	for i := range r.Findings {
		fails = append(fails, r.Findings[i].Name())
	}
	return []string{string(r.Verdict), margin, fmt.Sprint(r.Counts.Skipped), strings.Join(fails, ", ")}
}

// Text returns the sweep as a table.
func (s *Sweep) Text() []byte { return format.Table(s.rows(units.Figures, true)) }

// CSV returns the sweep as a table in which no cell is a formula to a spreadsheet.
func (s *Sweep) CSV() ([]byte, error) {
	rows := s.rows(10, false)
	for _, row := range rows {
		for i, cell := range row {
			if _, err := strconv.ParseFloat(cell, 64); err != nil {
				row[i] = defused(format.Line(cell))
			}
		}
	}
	var b bytes.Buffer
	err := csv.NewWriter(&b).WriteAll(rows)
	return b.Bytes(), err
}

// defused also covers what follows a semicolon, where many spreadsheets start a new cell.
func defused(cell string) string {
	parts := strings.Split(cell, ";")
	for i, part := range parts {
		if strings.IndexAny(strings.TrimLeft(part, ` "`), "=+-@") == 0 {
			parts[i] = "'" + part
		}
	}
	return strings.Join(parts, ";")
}
