package report

import (
	"fmt"
	"math"
	"math/cmplx"
	"slices"
)

// A drawing is a scene with its places on the page.
type drawing struct {
	Left, Top, Width, Height int
	Curves                   []curve
	Dots                     []dot
	Caption                  string
	Strokes                  []stroke
	HasPath, HasRoot         bool
	HasCut, HasFault         bool
}

type curve struct {
	stroke
	Path, Label string
	// Arrow is the outline of an arc's head.
	Arrow  string
	OnPath bool
	X, Y   int
	// controls are those of the Bézier curve.
	controls [4]complex128
}

type dot struct {
	*node
	X, Y  int
	Label string
	// Inside says that the label fits in the dot.
	Inside bool
}

func (s *scene) draw() *drawing {
	if s == nil || len(s.Nodes) == 0 {
		return nil
	}
	at, d := s.layout(), &drawing{Caption: s.Caption}
	// An edge is longer where there are few, or where they are dense.
	unit := max(70, min(130, 330/math.Sqrt(float64(len(at)))), 26*float64(len(s.Links))/float64(len(at)))
	var xs, ys []int
	for i, n := range s.Nodes {
		at[i] *= complex(unit, 0)
		x, y, label := int(real(at[i])), int(imag(at[i])), abridged(n.Name, 22)
		d.Dots, xs, ys = append(d.Dots, dot{n, x, y, label, len([]rune(label)) <= 3}), append(xs, x), append(ys, y)
		d.HasRoot, d.HasCut, d.HasFault = d.HasRoot || n.IsRoot, d.HasCut || n.IsCut, d.HasFault || n.Fault
	}
	const margin = 80
	d.Left, d.Top = slices.Min(xs)-margin, slices.Min(ys)-margin*3/4
	d.Width, d.Height = slices.Max(xs)+margin-d.Left, slices.Max(ys)+margin*3/4-d.Top
	earlier := map[[2]int]int{}
	for _, l := range s.Links {
		ends := [2]int{min(l.ends[0], l.ends[1]), max(l.ends[0], l.ends[1])}
		c := bend(at[ends[0]], at[ends[1]], earlier[ends])
		if s.directed {
			c.Arrow = c.arrow(l.ends[1] == ends[1], s.Nodes[l.ends[1]].IsRoot)
		}
		c.stroke, c.Label, c.OnPath = l.stroke(), l.label, l.onPath
		earlier[ends]++
		d.Curves, d.HasPath = append(d.Curves, c), d.HasPath || l.onPath
		meansTheSame := func(known stroke) bool { return known.Meaning == c.Meaning }
		if c.Meaning != "" && !slices.ContainsFunc(d.Strokes, meansTheSame) {
			d.Strokes = append(d.Strokes, c.stroke)
		}
	}
	return d
}

// bend curves the later of parallel edges to either side in turn, and makes a loop a petal.
func bend(from, to complex128, earlier int) curve {
	side := float64((earlier+1)/2) * float64(1-2*(earlier%2))
	push := cmplx.Rect(26*side, cmplx.Phase(to-from)+math.Pi/2)
	first, second := (2*from+to)/3+push, (from+2*to)/3+push
	if from == to {
		angle := 1.3*float64(earlier) - math.Pi/2
		first, second = from+cmplx.Rect(75, angle-0.6), from+cmplx.Rect(75, angle+0.6)
	}
	middle := (from + 3*first + 3*second + to) / 8
	path := fmt.Sprintf("M%s C%s %s %s", coordinates(from), coordinates(first), coordinates(second), coordinates(to))
	controls := [4]complex128{from, first, second, to}
	return curve{Path: path, X: int(real(middle)), Y: int(imag(middle)), controls: controls}
}

func coordinates(p complex128) string { return fmt.Sprintf("%.0f %.0f", real(p), imag(p)) }

// arrow returns a triangle whose tip is where the curve meets the circle round its end, or round its start.
func (c curve) arrow(atEnd, atRoot bool) string {
	const length, halfWidth = 13, 5.5
	p, radius := c.controls, 15.0
	if !atEnd {
		slices.Reverse(p[:])
	}
	if atRoot {
		radius = 22
	}
	beforeEnd := func(distance float64) (at complex128) {
		for t := complex(1, 0); real(t) > 0.3; t -= 0.005 {
			u := 1 - t
			at = u*u*u*p[0] + 3*u*u*t*p[1] + 3*u*t*t*p[2] + t*t*t*p[3]
			if cmplx.Abs(at-p[3]) >= distance {
				break
			}
		}
		return at
	}
	tip, base := beforeEnd(radius), beforeEnd(radius+length)
	side := cmplx.Rect(halfWidth, cmplx.Phase(tip-base)+math.Pi/2)
	return fmt.Sprintf("M%s L%s L%s Z", coordinates(tip), coordinates(base+side), coordinates(base-side))
}
