package report

import (
	"bufio"
	"encoding/csv"
	"slices"
	"strconv"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/sweep"
)

// A Count is one thing that a machine counted, in one run of a sweep.
type Count struct {
	Series  string `json:"series"`
	Family  string `json:"family"`
	N       int    `json:"n"`
	M       int    `json:"m"`
	P       int    `json:"p"`
	Measure string `json:"measure"`
	Count   int    `json:"count"`
	// Bound is nil if none was asserted.
	Bound *int `json:"bound,omitempty"`
}

var countColumns = []string{"series", "family", "n", "m", "p", "measure", "count", "bound"}

func countsOf(r sweep.Result) []Count {
	counts := []Count{}
	for _, s := range r.Samples {
		for _, gauge := range s.Gauges {
			count := Count{
				Series: s.Series, Family: s.Family, N: s.Size.N, M: s.Size.M, P: s.Size.P,
				Measure: gauge.Name, Count: gauge.Value,
			}
			if gauge.BoundName != "" {
				count.Bound = new(gauge.Bound)
			}
			counts = append(counts, count)
		}
	}
	return counts
}

// closestToBound returns the count behind the worst ratio, or nil if nothing ran.
func closestToBound(counts []Count) (closest *Count) {
	for i, c := range counts {
		if c.Bound != nil && c.Series != catalog.Depth && (closest == nil || c.ratio() > closest.ratio()) {
			closest = &counts[i]
		}
	}
	return closest
}

func (c *Count) ratio() float64 { return catalog.Gauge{Value: c.Count, Bound: *c.Bound}.Ratio() }

func (c *Count) record() []string {
	if c == nil {
		return make([]string, len(countColumns))
	}
	bound := ""
	if c.Bound != nil {
		bound = strconv.Itoa(*c.Bound)
	}
	return []string{
		c.Series, c.Family, strconv.Itoa(c.N), strconv.Itoa(c.M), strconv.Itoa(c.P),
		c.Measure, strconv.Itoa(c.Count), bound,
	}
}

// WriteCountsCSV writes a row for each count of each run.
func (b Bounds) WriteCountsCSV(w *bufio.Writer) {
	records := [][]string{slices.Concat([]string{"problem", "machine", "algorithm"}, countColumns)}
	for _, r := range b {
		for _, count := range countsOf(r) {
			records = append(records, append([]string{r.Problem, r.Machine, r.Algorithm}, count.record()...))
		}
	}
	_ = csv.NewWriter(w).WriteAll(records) // The writer's Flush reports any error.
}
