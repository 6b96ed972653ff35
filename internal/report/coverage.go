package report

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/lockstep/lockstep/internal/certify"
)

func casesOf(kind string, count int) string {
	return countIn([2]string{kind + "case", kind + "cases"}, count)
}

// covered says what passed.
func (c Certificate) covered() []string {
	parts := []string{}
	if c.SavedCases > 0 {
		parts = append(parts, countIn([2]string{"saved counterexample", "saved counterexamples"}, c.SavedCases))
	}
	if c.SmallCases > 0 && c.AllUpTo >= 0 {
		size, cases := countIn(c.Nouns.N, c.AllUpTo), casesOf("small ", c.SmallCases)
		parts = append(parts, fmt.Sprintf("all %s up to %s, in %s", c.Nouns.Inputs, size, cases))
	}
	if c.RandomCases > 0 {
		parts = append(parts, casesOf("random ", c.RandomCases)+" of up to "+countIn(c.Nouns.N, c.RandomMost))
	}
	if c.RoundUpTo > 0 {
		parts = append(parts, fmt.Sprint("sizes at and next to each power of two and round number up to ", c.RoundUpTo))
	}
	shapes := slices.Clone(c.Large)
	slices.SortStableFunc(shapes, func(a, b certify.ShapeReached) int { return b.Size.N - a.Size.N })
	for i, shape := range shapes {
		if i > 0 && shape.Size.N == shapes[i-1].Size.N {
			parts[len(parts)-1] += ", " + shape.Name
		} else {
			parts = append(parts, "large cases up to "+countIn(c.Nouns.N, shape.Size.N)+": "+shape.Name)
		}
	}
	return parts
}

// unreached says what a pass leaves open.
func (c Certificate) unreached() []string {
	u := c.Unreached
	switch {
	case u == nil && c.Large == nil && !c.Replay:
		return []string{"any case of more than " + countIn(c.Nouns.N, c.Largest())}
	case u == nil:
		return []string{}
	}
	more := fmt.Sprintf("--budget %v should reach them", u.Budget)
	if c.MaxCases > 0 {
		more = "a larger count of cases would reach them"
	}
	parts := []string{fmt.Sprintf("%d of the %d large cases that were planned; %s", u.Cases, u.OfCases, more)}
	if u.Shapes != nil {
		parts = append(parts, "the larger sizes of these shapes: "+strings.Join(u.Shapes, ", "))
	}
	if u.RoundSizes != nil {
		parts = append(parts, "some sizes at or next to "+strings.Trim(fmt.Sprint(u.RoundSizes), "[]"))
	}
	return parts
}

// narrower is the hint, with what was searched for it.
func (c Certificate) narrower() string {
	n := c.Narrower
	if n == nil {
		return ""
	}
	searched := casesOf("", n.Cases) + " of up to " + countIn(c.Nouns.N, n.Largest())
	if n.Unreached != nil {
		searched += fmt.Sprintf(", with %d large ones not reached,", n.Unreached.Cases)
	}
	return fmt.Sprintf("a search of %s finds no fault with %s; give that if such inputs are not supported",
		searched, c.Wording.Inputs(n.Inputs))
}

// notes has the times of the slowest shapes first.
func (c Certificate) notes() []string {
	const mostTimed = 3
	notes := []string{}
	var others []string
	for i, slow := range c.Slow {
		if i >= mostTimed {
			others = append(others, slow.Shape)
			continue
		}
		var times []string
		for _, t := range slow.Timings {
			times = append(times, fmt.Sprintf("%v on %s", t.Took.Round(time.Millisecond), sizeIn(c.Nouns, t.Size)))
		}
		notes = append(notes, fmt.Sprintf("slow: on the shape %q the time grows like the size to the power %.1f: %s",
			slow.Shape, slow.Exponent, strings.Join(times, "; ")))
	}
	if others != nil {
		notes = append(notes, "slow too on these shapes: "+strings.Join(others, ", "))
	}
	return append(notes, c.Notes...)
}

func (c Certificate) slowJSON() (shapes []map[string]any) {
	for _, slow := range c.Slow {
		var times []map[string]any
		for _, t := range slow.Timings {
			times = append(times, map[string]any{"n": t.Size.N, "m": t.Size.M, "seconds": t.Took.Seconds()})
		}
		shapes = append(shapes, map[string]any{"shape": slow.Shape, "exponent": slow.Exponent, "times": times})
	}
	return shapes
}
