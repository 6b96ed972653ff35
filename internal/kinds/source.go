package kinds

import "math/rand/v2"

// A Source is a [problem.Source] with methods. It chooses a number from 0 to n−1, and zeros make the smallest input.
type Source func(n int) int

// Seeded chooses at random.
func Seeded(seed uint64) Source { return rand.New(rand.NewPCG(seed, 0xd7a3)).IntN }

// Bytes spends a byte on each choice, or more if it needs them, and chooses 0 once they run out.
func Bytes(data []byte) Source {
	return func(n int) (choice int) {
		for span := 1; span < n && len(data) > 0; span <<= 8 {
			choice, data = choice<<8|int(data[0]), data[1:]
		}
		return choice % n
	}
}

// OneIn is true once in n times, and false for the smallest input.
func (s Source) OneIn(n int) bool { return s(n) == n-1 }

// Pick chooses from a list that is not empty.
func Pick[T any](s Source, list []T) T { return list[s(len(list))] }

// Shuffle leaves the list as it is for the smallest input.
func Shuffle[T any](s Source, list []T) []T {
	for i := range list {
		j := i + s(len(list)-i)
		list[i], list[j] = list[j], list[i]
	}
	return list
}
