// Package sweep measures each parallel algorithm over sizes, processor counts and
// its worst families, and holds the measures against its theorem.
package sweep

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/lockstep/lockstep/internal/catalog"
)

// mostSlack is how many times its worst measure a bound may be.
const mostSlack = 4

// A Study is one algorithm, and how to sweep it.
type Study struct {
	Problem, Machine, Algorithm string
	catalog.Plan
	// Run solves a family's member of size n. It takes 0 for the algorithm's own choice of processors.
	Run func(family string, n, processors int) (*catalog.Cost, error)
}

// Name tells the studies apart.
func (s Study) Name() string { return s.Problem + "/" + s.Machine + "/" + s.Algorithm }

// A Sample is one run.
type Sample struct {
	Series, Family string
	Point          catalog.Point
	*catalog.Cost
}

// A Growth is a gauge divided by its term: the last value of a series over the first, in the family
// where that is most.
type Growth struct {
	Series, Gauge, Term, Family string
	Factor                      float64
}

func (g Growth) String() string {
	return fmt.Sprintf("%s / %s grows %.2f times on %s", g.Gauge, g.Term, g.Factor, g.Family)
}

// A Result is what a study found.
type Result struct {
	Study
	Samples []Sample
	// Worst is the greatest measure over its bound. Loosest is the least, over the points,
	// of that in the worst family.
	Worst, Loosest float64
	Growths        []Growth
	// DepthExcess is how plainly a chain of calls outgrows the theorem's depth, in standard errors.
	DepthExcess float64
	// Err says how the algorithm failed its theorem, if it did.
	Err error
}

// Sweep runs the study, and calls progress before each run.
func (s Study) Sweep(deep bool, progress func(family string, at catalog.Point)) Result {
	r := Result{Study: s, Loosest: math.Inf(1)}
	plan := s.Quick
	if deep {
		plan = s.Deep
	}
	for _, series := range plan {
		rows, err := s.measureSeries(series, progress)
		r.Samples = append(r.Samples, slices.Concat(rows...)...)
		if err != nil {
			r.Err = errors.Join(r.Err, err)
			return r
		}
		if series.Name == catalog.Depth {
			r.judgeDepth(series.Terms[catalog.Depth], rows)
			continue
		}
		for _, row := range rows {
			r.judgeTightness(row)
		}
		r.judgeGrowth(series, rows[0], rows[len(rows)-1])
	}
	return r
}

// measureSeries has a row for each point that it reached, with a sample for each family.
func (s Study) measureSeries(series catalog.Series, progress func(string, catalog.Point)) (rows [][]Sample, _ error) {
	for _, point := range series.Points {
		row, err := s.measure(series, point, progress)
		if err != nil {
			return rows, err
		}
		rows = append(rows, row)
	}
	return rows, checkGrowthCanShow(series, rows[0], rows[len(rows)-1])
}

// checkGrowthCanShow refuses a series that would pass whatever the algorithm did.
func checkGrowthCanShow(series catalog.Series, first, last []Sample) error {
	for f, from := range first {
		to := last[f]
		if to.Point.N > from.Point.N && to.Size.N <= from.Size.N {
			return fmt.Errorf("%s does not grow: asked for %d and for %d, it gives n = %d and n = %d",
				from.Family, from.Point.N, to.Point.N, from.Size.N, to.Size.N)
		}
		for _, name := range slices.Sorted(maps.Keys(series.Terms)) {
			if term := series.Terms[name]; name != catalog.Depth && min(term.Of(from.Size), term.Of(to.Size)) <= 0 {
				return fmt.Errorf("the term %s is 0 on %s, where n = %d and m = %d, so %s cannot be held against it",
					term.Name, from.Family, from.Size.N, from.Size.M, name)
			}
		}
	}
	return nil
}

func (s Study) measure(
	series catalog.Series, point catalog.Point, progress func(string, catalog.Point),
) (row []Sample, _ error) {
	families := s.Families
	if series.Families != nil {
		families = series.Families
	}
	for _, name := range families {
		progress(name, point)
		cost, err := s.Run(name, point.N, point.P)
		if err != nil {
			return nil, fmt.Errorf("%s with n = %d: %w", name, point.N, err)
		}
		row = append(row, Sample{series.Name, name, point, cost})
	}
	return row, nil
}

func (r *Result) judgeTightness(row []Sample) {
	for i, gauge := range row[0].Gauges {
		if gauge.BoundName == "" {
			continue
		}
		worst := 0.0
		for _, sample := range row {
			worst = max(worst, sample.Gauges[i].Ratio())
		}
		r.Worst, r.Loosest = max(r.Worst, worst), min(r.Loosest, worst)
		if slices.ContainsFunc(row, func(s Sample) bool { return s.Gauges[i].Value > s.Gauges[i].Bound }) {
			// A CGM takes a budget of 0 for none.
			r.Err = errors.Join(r.Err, fmt.Errorf("with n = %d, %s passes its bound", row[0].Point.N, gauge.Name))
		}
		if worst*mostSlack < 1 && slices.ContainsFunc(row, func(s Sample) bool { return s.Gauges[i].Bound > 0 }) {
			const loose = "the bound on %s is loose: with n = %d and p = %d no family passes %.2f of it"
			r.Err = errors.Join(r.Err, fmt.Errorf(loose, gauge.Name, row[0].Point.N, row[0].Size.P, worst))
		}
	}
}

func (r *Result) judgeGrowth(series catalog.Series, first, last []Sample) {
	for i, gauge := range first[0].Gauges {
		term, watched := series.Terms[gauge.Name]
		if !watched {
			continue
		}
		relative := func(s Sample) float64 { return float64(s.Gauges[i].Value) / term.Of(s.Size) }
		growth := Growth{Series: series.Name, Gauge: gauge.Name, Term: term.Name}
		from, to := first, last
		if series.OfWorst {
			byMeasure := func(a, b Sample) int { return cmp.Compare(relative(a), relative(b)) }
			from, to = []Sample{slices.MaxFunc(first, byMeasure)}, []Sample{slices.MaxFunc(last, byMeasure)}
		}
		for f := range from {
			if factor := relative(to[f]) / relative(from[f]); factor > growth.Factor {
				growth.Factor, growth.Family = factor, to[f].Family
			}
		}
		r.Growths = append(r.Growths, growth)
		if growth.Factor > cmp.Or(series.MostGrowthOf[gauge.Name], series.MostGrowth) {
			r.Err = errors.Join(r.Err, fmt.Errorf("%v, along %s", growth, series.Name))
		}
	}
}

// Named returns one of the [Studies], and panics if there is none.
func Named(name string) Study {
	studies := Studies()
	return studies[slices.IndexFunc(studies, func(s Study) bool { return s.Name() == name })]
}
