// Package steps has a mistake in each function.
package steps

import (
	"slices"
	"sync/atomic"

	"github.com/lockstep/lockstep/cmd/lockstep-vet/testdata/helpers"
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/parallel/primitive"
)

type array = *pram.Array[int]

func rankInOneStep(m *pram.Machine, next []int, rank array) {
	m.Step(len(next), func(i int) {
		links := 0
		for at := i; next[at] != at; links++ { // want `loop with no small constant bound` `reads the Go slice next`
			at = next[at] // want `reads the Go slice next.*pram.Load`
		}
		rank.Set(i, links)
	})
}

var total int

type tally struct {
	count int
	items []int
	visit func(int)
}

func (t *tally) add(x int)      { t.count += x }
func (t *tally) addTwice(x int) { t.add(2 * x) }
func (t tally) at(i int) int    { return t.items[i] } // want `reads the Go slice t.items`

func capturedWrites(m *pram.Machine, a array, t *tally, done chan int) {
	sum, changed, seen := 0, false, make([]bool, a.Len())
	var pair [2]int
	var counter atomic.Int64
	m.Step(a.Len(), func(i int) {
		sum += a.Get(i)         // want `writes sum.*primitive.Reduce`
		changed = true          // want `writes changed`
		seen[i] = true          // want `writes seen`
		total++                 // want `writes total`
		pair[i%2] = i           // want `writes pair`
		t.count = i             // want `writes t`
		t.addTwice(i)           // want `writes t`
		counter.Add(1)          // want `writes counter`
		done <- i               // want `writes done`
		helpers.Increment(&sum) // want `writes sum`
		alias := &sum
		*alias = 1 // want `writes sum`
	})
	_ = changed
}

func capturedReads(m *pram.Machine, a array, index map[int]int, text string, t tally, input []int) {
	var large [1000]int
	m.Step(a.Len(), func(i int) {
		a.Set(i, index[i])          // want `reads the Go map index`
		a.Set(i, int(text[i]))      // want `reads the Go string text`
		a.Set(i, large[i])          // want `reads the Go array large`
		a.Set(i, slices.Max(input)) // want `reads the Go slice input`
		a.Set(i, t.at(i))
	})
}

func aLiteralThatIsTheInput(m *pram.Machine) {
	input := []int{3, 1, 2}
	a := pram.Load(m, "a", input)
	m.Step(3, func(i int) { a.Set(i, input[i]) }) // want `reads the Go slice input`
}

func fibonacci(n int) int {
	if n < 2 {
		return n
	}
	return fibonacci(n-1) + 1 // want `calls fibonacci recursively`
}

func longWork(m *pram.Machine, a array, n int) {
	m.Step(n, func(i int) {
		for range n { // want `no small constant bound.*loop round Step`
		}
		for j := 0; j < i; j++ { // want `no small constant bound`
		}
		for j := 0; j < 4; j++ { // want `no small constant bound`
			j--
		}
		for range 1 << 20 { // want `no small constant bound`
		}
		_ = make([]int, n) // want `Go buffer`
		var down func(int) int
		down = func(k int) int { return down(k - 1) } // want `calls down recursively`
		a.Set(i, fibonacci(i)+helpers.Triangle(i))    // want `in helpers.Triangle, a step has a loop`
	again:
		if i--; i > 0 {
			goto again // want `no small constant bound`
		}
	})
}

func throughPrimitives(m *pram.Machine, a array, input []int) {
	calls := 0
	primitive.Map(m, "b", len(input), func(i int) int { return input[i] }) // want `reads the Go slice input`
	primitive.Scan(a, func(x, y int) int {
		calls++ // want `writes calls`
		return x + y
	})
	primitive.Reduce(m, 9, helpers.Triangle, primitive.Add) // want `in helpers.Triangle`
	helpers.Each(m, 9, func(int) { calls++ })               // want `writes calls`
}

func each(m *pram.Machine, do func(int)) { m.Step(9, do) }

func lookup(input []int) func(int) int {
	return func(i int) int { return input[i] } // want `reads the Go slice input`
}

type reader interface{ read(int) int }

type onSlice struct{ items []int }

func (s onSlice) read(i int) int { return s.items[i] } // want `reads the Go slice s.items`

func throughValues(m *pram.Machine, input []int, r reader) {
	last := 0
	body := func(i int) { last = i } // want `writes last`
	each(m, body)
	t := tally{visit: func(i int) { last = -i }} // want `writes last`
	m.Step(last, t.visit)
	primitive.Map(m, "b", 9, lookup(input))
	primitive.Map(m, "c", 9, r.read)
}

func exemptions(m *pram.Machine) {
	calls := 0
	m.Step(9, func(int) {
		calls++ //lockstep:allow only a test reads it
		calls++ // want `writes calls`
		//lockstep:allow only a test reads it
		calls++
		//lockstep:allow // want `has no reason`
		calls++ // want `writes calls`
	})
}
