package report

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
)

// layout places the nodes so that distances on the page follow those in the scene, with an edge about 1 long.
// It is stress minimization by stochastic gradient descent (Zheng, Pawar and Goodman), the best of a few starts.
func (s *scene) layout() (best []complex128) {
	distance, random, least := s.distances(), rand.New(rand.NewPCG(1, 1)), math.Inf(1)
	var pairs [][2]int
	for i := range distance {
		for j := range i {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	for range 4 {
		at, stress := make([]complex128, len(s.Nodes)), 0.0
		for i := range at {
			at[i] = complex(random.Float64(), random.Float64())
		}
		for rate := 400.0; rate > 0.02; rate *= 0.85 {
			random.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
			stress = 0
			for _, p := range pairs {
				gap, want := at[p[0]]-at[p[1]], distance[p[0]][p[1]]
				excess := cmplx.Abs(gap) - want
				move := cmplx.Rect(min(1, rate/(want*want))*excess/2, cmplx.Phase(gap))
				at[p[0]], at[p[1]], stress = at[p[0]]-move, at[p[1]]+move, stress+excess*excess/(want*want)
			}
		}
		if stress < least {
			best, least = at, stress
		}
	}
	return levelled(best)
}

// distances puts separate components a little further apart than anything else.
func (s *scene) distances() [][]float64 {
	n, apart := len(s.Nodes), float64(len(s.Nodes)+1)
	d := make([][]float64, n)
	for i := range d {
		for j := range n {
			d[i] = append(d[i], apart*min(1, math.Abs(float64(i-j))))
		}
	}
	for _, l := range s.Links {
		if u, v := l.ends[0], l.ends[1]; u != v {
			d[u][v], d[v][u] = 1, 1
		}
	}
	for k := range n {
		for i := range n {
			for j := range n {
				d[i][j] = min(d[i][j], d[i][k]+d[k][j])
			}
		}
	}
	widest := 1.0
	for i := range n * n {
		if d[i/n][i%n] < apart {
			widest = max(widest, d[i/n][i%n])
		}
	}
	for i := range n * n {
		if d[i/n][i%n] == apart {
			d[i/n][i%n] = 0.7*widest + 1
		}
	}
	return d
}

// levelled turns the points so that they are wider than high.
func levelled(points []complex128) []complex128 {
	var centre, axis complex128
	for _, p := range points {
		centre += p / complex(float64(len(points)), 0)
	}
	for _, p := range points {
		axis += (p - centre) * (p - centre)
	}
	for i, p := range points {
		points[i] = (p - centre) * cmplx.Rect(1, -cmplx.Phase(axis)/2)
	}
	return points
}
