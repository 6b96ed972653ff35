//lockstep:allow these tests deal inputs and collect results by hand, outside any bound

package collective_test

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/cgm"
	co "github.com/lockstep/lockstep/parallel/collective"
	"github.com/lockstep/lockstep/spec"
)

// spread runs a program on parts of n items, which end at the given cuts, and joins the results.
func spread[T comparable](
	t *testing.T, cuts []int, budget cgm.Budget, program func(p *cgm.Processor, from, n int) []T,
) []T {
	t.Helper()
	processors := len(cuts) - 1
	var once []T
	// No share, then one for each way of working: with p² words, with p, and with fewer.
	for _, share := range []int{0, processors * processors, processors, 1 + processors/3} {
		results := make([][]T, processors)
		if share > 0 {
			budget = cgm.Budget{Share: share}
		}
		if _, err := cgm.Run(cgm.Options{Processors: processors}, budget, func(p *cgm.Processor) {
			results[p.ID()] = program(p, cuts[p.ID()], cuts[p.ID()+1]-cuts[p.ID()])
		}); err != nil {
			t.Fatal(err)
		}
		if share == 0 {
			once = slices.Concat(results...)
		} else if got := slices.Concat(results...); !slices.Equal(got, once) {
			t.Fatalf("with cuts %v and a share of %d:\n got %v\nwant %v", cuts, share, got, once)
		}
	}
	return once
}

func table[T any](n int, at func(int) T) []T {
	values := make([]T, n)
	for i := range values {
		values[i] = at(i)
	}
	return values
}

// eachSpread draws keys from a few or from many, and parts that are uneven and may be empty.
func eachSpread(t *testing.T, test func(keys []int32, cuts []int)) {
	t.Parallel()
	s := kinds.Seeded(1)
	for range testkit.Depth(80, 3000) {
		n, kinds := s(kinds.Pick(s, []int{4, 40, 3000})), kinds.Pick(s, []int{1, 3, 50})
		cuts := append(table(s(12), func(int) int { return s(n + 1) }), 0, n)
		slices.Sort(cuts)
		test(table(n, func(int) int32 { return int32(s(kinds)) }), cuts)
	}
}

func TestSortIsStableAndEven(t *testing.T) {
	eachSpread(t, func(keys []int32, cuts []int) {
		want := table(len(keys), func(i int) [2]int32 { return [2]int32{keys[i], int32(i)} })
		got := spread(t, cuts, cgm.Budget{Rounds: 5}, func(p *cgm.Processor, from, n int) [][2]int32 {
			sorted := co.Sort(p, want[from:from+n], func(item [2]int32) uint64 { return co.Key(item[0]/7, item[0]%7) })
			balanced, l := co.Balance(p, sorted)
			if len(sorted) > 2*len(keys)/p.Count()+2*p.Count() || len(balanced) != l.Len {
				t.Errorf("of %d items, one of %d processors has %d, and then %d",
					len(keys), p.Count(), len(sorted), len(balanced))
			}
			return balanced
		})
		slices.SortStableFunc(want, func(a, b [2]int32) int { return cmp.Compare(a[0], b[0]) })
		if !slices.Equal(got, want) {
			t.Fatal(keys, cuts, got)
		}
	})
}

func TestTheWorkOfSortingPairsIsLinear(t *testing.T) {
	workForEach := func(n int) float64 {
		s := kinds.Seeded(1)
		pairs := table(2*n, func(int) uint64 { return co.Key(int32(s(n)), int32(s(n))) })
		cost := testkit.Must(cgm.Run(cgm.Options{Processors: 1}, cgm.Budget{Share: len(pairs)}, func(p *cgm.Processor) {
			if !slices.IsSorted(co.Sort(p, pairs, func(pair uint64) uint64 { return pair })) {
				t.Errorf("the pairs of %d numbers are not sorted", n)
			}
		}))
		return float64(cost.MaxRoundWork) / float64(n)
	}
	if small, large := workForEach(1<<10), workForEach(1<<15); large > 1.05*small {
		t.Errorf("the work for each pair grows from %.1f to %.1f", small, large)
	}
}

func between(from, to int) co.Range { return co.Range{From: int32(from), To: int32(to)} }

func TestSegmentedScanAndFollowing(t *testing.T) {
	eachSpread(t, func(keys []int32, cuts []int) {
		slices.Sort(keys)
		join := func(a, b co.Range) co.Range { return co.Range{From: a.From + 1000*(b.From-a.To), To: b.To} }
		got := spread(t, cuts, cgm.Budget{Rounds: 2}, func(p *cgm.Processor, from, n int) [][3]co.Range {
			units := co.Map(p, n, func(i int) co.Range { return between(from+i, from+i+1) })
			key := func(i int) uint64 { return uint64(keys[from+i]) }
			prefix, total := co.SegmentedScan(p, n, key, func(i int) co.Range { return units[i] }, join)
			after := co.Following(p, units, between(len(keys), len(keys)+1))
			return table(n, func(i int) [3]co.Range { return [3]co.Range{prefix[i], total[i], after(i)} })
		})
		for i, key := range keys {
			first, _ := slices.BinarySearch(keys, key)
			end, _ := slices.BinarySearch(keys, key+1)
			if want := [3]co.Range{between(first, i+1), between(first, end), between(i+1, i+2)}; got[i] != want {
				t.Fatal(keys, cuts, i, got[i], want)
			}
		}
	})
}

func TestCombineThenFetchCountsTheKeys(t *testing.T) {
	eachSpread(t, func(keys []int32, cuts []int) {
		got := spread(t, cuts, cgm.Budget{Rounds: 8}, func(p *cgm.Processor, from, n int) []int {
			l := co.NewLayout(p, 50)
			access, counts := co.Locate(p, l, n, func(i int) int32 { return keys[from+i] - 1 }), cgm.Make[int](p, l.Len)
			co.Combine(access, counts, func(int) int { return 1 }, co.Add)
			return co.Fetch(access, func(i int) int { return counts[i] })
		})
		counts := map[int32]int{0: -len(keys)}
		for _, key := range keys {
			counts[key]++
		}
		if !slices.Equal(got, table(len(keys), func(i int) int { return max(0, counts[keys[i]]) })) {
			t.Fatal(keys, cuts, got)
		}
	})
}

func TestRangeReduce(t *testing.T) {
	eachSpread(t, func(keys []int32, cuts []int) {
		s := kinds.Seeded(uint64(len(keys)))
		array := s.Permutation(s(200))
		ranges := table(len(keys), func(int) co.Range {
			from := s.Vertex(len(array) + 1)
			return co.Range{From: from, To: from + s.Vertex(len(array)+1-int(from))}
		})
		got := spread(t, cuts, cgm.Budget{Rounds: 5}, func(p *cgm.Processor, from, n int) []int32 {
			l := co.NewLayout(p, len(array))
			least := func(a, b int32) int32 { return min(a, b) }
			return co.RangeReduce(p, l, array[l.First:][:l.Len], ranges[from:from+n], 999, least)
		})
		for i, r := range ranges {
			if got[i] != slices.Min(append([]int32{999}, array[r.From:r.To]...)) {
				t.Fatal(array, r, got[i])
			}
		}
	})
}

// Everyone asks for all of the first block, which sending the requests straight there cannot bear.
func TestAPopularBlockIsNoHotSpot(t *testing.T) {
	const p, width = 16, 2000
	for name, program := range map[string]func(*cgm.Processor, co.Layout){
		"Locate": func(p *cgm.Processor, l co.Layout) {
			co.Fetch(co.Locate(p, l, width, func(i int) int32 { return int32(i) }), l.Cell)
		},
		"RangeReduce": func(p *cgm.Processor, l co.Layout) {
			ranges := table(width/8, func(i int) co.Range { return between(i, width) })
			co.RangeReduce(p, l, make([]int32, width), ranges, 0, co.Add)
		},
		"Broadcast": func(p *cgm.Processor, l co.Layout) {
			var items []int32
			if p.ID() == 0 {
				items = table(width, l.Cell)
			}
			if got := co.Broadcast(p, items); len(got) != width || got[width-1] != width-1 {
				panic(got)
			}
		},
		"Send": func(p *cgm.Processor, l co.Layout) { co.Send(p, make([]int32, width), l.Owner) },
	} {
		_, err := cgm.Run(cgm.Options{Processors: p}, cgm.Budget{H: 5 * width}, func(p *cgm.Processor) {
			program(p, co.NewLayout(p, width*p.Count()))
		})
		if (err != nil) != (name == "Send") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// With 8 items each, nothing may grow with the 200 processors, even if all ask for one cell.
func TestASmallShareIsKeptInTheRoundsPromised(t *testing.T) {
	t.Parallel()
	const processors, share, n = 200, 8, 200 * 8
	rounds := co.RoundsAt(spec.Size{N: n, P: processors})
	least := func(a, b int32) int32 { return min(a, b) }
	for name, c := range map[string]struct {
		rounds  int
		program func(p *cgm.Processor, l co.Layout, cells []int32) (isRight bool)
	}{
		"Scan": {rounds.Scan(), func(p *cgm.Processor, l co.Layout, _ []int32) bool {
			return co.Scan(p, share, func(int) int { return 1 }, co.Add)[0] == l.First+1
		}},
		"Sort": {rounds.Sort(n), func(p *cgm.Processor, l co.Layout, cells []int32) bool {
			return co.Sort(p, cells, func(c int32) uint64 { return uint64(n - 1 - c) })[0] == n-1-l.Cell(0)
		}},
		"Fetch": {rounds.Locate(n) + rounds.Fetch(), func(p *cgm.Processor, l co.Layout, cells []int32) bool {
			return co.Fetch(co.Locate(p, l, share, func(i int) int32 {
				return max(5, cells[i]*int32(i%2))
			}), l.Cell)[0] == 5
		}},
		"RangeReduce": {rounds.RangeReduce(n), func(p *cgm.Processor, l co.Layout, cells []int32) bool {
			return co.RangeReduce(p, l, cells, []co.Range{between(l.First, n)}, n, least)[0] == l.Cell(0)
		}},
		"Broadcast": {rounds.Scan() + spec.Lg(processors), func(p *cgm.Processor, _ co.Layout, cells []int32) bool {
			if p.ID() != 77 {
				cells = nil
			}
			return co.Broadcast(p, cells)[1] == 77*share+1
		}},
	} {
		budget := cgm.Budget{H: 6 * share, Memory: 24 * share, Share: share}
		cost, err := cgm.Run(cgm.Options{Processors: processors}, budget, func(p *cgm.Processor) {
			if l := co.NewLayout(p, n); !c.program(p, l, co.Map(p, share, l.Cell)) {
				panic("wrong")
			}
		})
		if err != nil || cost.Rounds != c.rounds {
			t.Errorf("%s: %d rounds, and %d promised; %v", name, cost.Rounds, c.rounds, err)
		}
	}
}

func TestAFetchIsDirectUnlessAnOwnerIsOverloaded(t *testing.T) {
	const processors, share = 8, 64
	for stride, want := range map[int]int{processors: 3, 1: 5} {
		budget := cgm.Budget{H: 2 * share, Share: share}
		cost, err := cgm.Run(cgm.Options{Processors: processors}, budget, func(p *cgm.Processor) {
			l := co.NewLayout(p, processors*share)
			co.Fetch(co.Locate(p, l, share, func(i int) int32 { return int32(i * stride) }), l.Cell)
		})
		if err != nil || cost.Rounds != want {
			t.Errorf("asking for every cell in %d: %d rounds, want %d; %v", stride, cost.Rounds, want, err)
		}
	}
}

func ExampleSort() {
	shares := [][]int{{9, 2}, {7, 4}, {1, 8}}
	cost, _ := cgm.Run(cgm.Options{Processors: 3}, cgm.Budget{}, func(p *cgm.Processor) {
		shares[p.ID()] = co.Sort(p, shares[p.ID()], func(x int) uint64 { return uint64(x) })
	})
	fmt.Println(shares, cost.Rounds)
	// Output: [[1 2] [4 7] [8 9]] 3
}

func benchmark(b *testing.B, program func(p *cgm.Processor, l co.Layout, keys []int32)) {
	keys := kinds.Seeded(1).Permutation(1 << 22)
	for b.Loop() {
		cgm.Run(cgm.Options{Processors: 8}, cgm.Budget{}, func(p *cgm.Processor) {
			l := co.NewLayout(p, len(keys))
			program(p, l, keys[l.First:][:l.Len])
		})
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(keys)), "ns/item")
}

func BenchmarkSort(b *testing.B) {
	benchmark(b, func(p *cgm.Processor, _ co.Layout, keys []int32) {
		co.Sort(p, keys, func(key int32) uint64 { return uint64(key) })
	})
}

func BenchmarkFetch(b *testing.B) {
	benchmark(b, func(p *cgm.Processor, l co.Layout, keys []int32) {
		co.Fetch(co.Locate(p, l, len(keys), func(i int) int32 { return keys[i] }), l.Cell)
	})
}
