// Package helpers is called from steps and programs in other packages.
package helpers

import "github.com/lockstep/lockstep/machine/pram"

func Triangle(n int) (sum int) {
	for i := range n {
		sum += i
	}
	return sum
}

func Twice(n int) int { return 2 * n }

func Increment(counter *int) { *counter++ }

func Each(m *pram.Machine, n int, do func(int)) { m.Step(n, func(i int) { do(i) }) }

func Doubled(items []int) []int { return append(items, items...) }
