package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/sweep"
)

// WriteBoundsPage writes a page with two plots for each algorithm.
func WriteBoundsPage(w io.Writer, bounds Bounds) error {
	type section struct {
		BoundRow
		Plots []plot
	}
	var sections []section
	for i, row := range bounds.Rows() {
		s := section{BoundRow: row}
		if r := bounds[i]; len(r.Growths) > 0 {
			isEmpty := func(p plot) bool { return p.Lines == nil }
			s.Plots = slices.DeleteFunc([]plot{againstBound(r), speedUp(r)}, isEmpty)
		}
		sections = append(sections, s)
	}
	return render(w, "bounds", sections)
}

type point struct{ X, Y float64 }

// worst has, for each point of a series, the sample in which a gauge is greatest.
func worst(r sweep.Result, series string, gauge func(sweep.Sample) int) (samples []sweep.Sample) {
	for _, s := range r.Samples {
		last := len(samples) - 1
		switch {
		case s.Series != series:
		case last < 0 || samples[last].Point != s.Point:
			samples = append(samples, s)
		case gauge(s) > gauge(samples[last]):
			samples[last] = s
		}
	}
	return samples
}

func againstBound(r sweep.Result) plot {
	var measured, bound []point
	for _, s := range worst(r, "n", func(s sweep.Sample) int { return s.Gauges[0].Value }) {
		x, time := float64(s.Point.N), s.Gauges[0]
		measured, bound = append(measured, point{x, float64(time.Value)}), append(bound, point{x, float64(time.Bound)})
	}
	return newPlot(r.Samples[0].Gauges[0].Name+" against n", "worst measured", "bound", measured, bound)
}

// speedUp is that of the steps, or on a CGM of the busiest processor's work.
func speedUp(r sweep.Result) plot {
	isWork := func(g catalog.Gauge) bool { return g.Name == "max_work" }
	gauge := max(0, slices.IndexFunc(r.Samples[0].Gauges, isWork))
	time := func(s sweep.Sample) int { return s.Gauges[gauge].Value }
	var measured, ideal []point
	samples := worst(r, "p", time)
	for _, s := range samples {
		p := float64(s.Point.P)
		measured = append(measured, point{p, float64(time(samples[0])) / float64(time(s))})
		ideal = append(ideal, point{p, p / float64(samples[0].Point.P)})
	}
	return newPlot("speed-up in "+r.Samples[0].Gauges[gauge].Name+" against p", "measured", "linear", measured, ideal)
}

// A plot has two logarithmic axes.
type plot struct {
	Title          string
	Lines          []plotLine
	XTicks, YTicks []tick
}

type plotLine struct {
	Name, Points string
	Dashed       bool
	Marks        []point
}

type tick struct {
	At    float64
	Label string
}

const plotWidth, plotHeight = 320, 160

func newPlot(title, name, limitName string, measured, limit []point) plot {
	isOffTheScale := func(p point) bool { return !(p.Y > 0) || math.IsInf(p.Y, 0) }
	if len(measured) < 2 || slices.ContainsFunc(slices.Concat(measured, limit), isOffTheScale) {
		return plot{}
	}
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range slices.Concat(measured, limit) {
		low, high = min(low, math.Floor(math.Log2(p.Y))), max(high, math.Floor(math.Log2(p.Y))+1)
	}
	first, last := measured[0].X, measured[len(measured)-1].X
	place := func(p point) point {
		return point{
			X: math.Round(plotWidth * math.Log(p.X/first) / math.Log(last/first)),
			Y: math.Round(plotHeight * (high - math.Log2(p.Y)) / (high - low)),
		}
	}
	result := plot{Title: title, Lines: []plotLine{{Name: name}, {Name: limitName, Dashed: true}}}
	for i, points := range [][]point{measured, limit} {
		for _, p := range points {
			line := &result.Lines[i]
			line.Points += fmt.Sprintf("%v,%v ", place(p).X, place(p).Y)
			line.Marks = append(line.Marks, place(p))
		}
	}
	for _, p := range measured {
		result.XTicks = append(result.XTicks, tick{place(p).X, fmt.Sprint(int(p.X))})
	}
	for power := low; power <= high; power += math.Ceil((high - low) / 5) {
		y := math.Exp2(power)
		result.YTicks = append(result.YTicks, tick{place(point{first, y}).Y, strconv.FormatFloat(y, 'f', -1, 64)})
	}
	return result
}
