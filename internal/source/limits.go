package source

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/spec"
)

// A Limit is a name that --limit takes.
type Limit = string

// The limits.
const (
	Vertices  Limit = "vertices"
	Edges     Limit = "edges"
	Isolated  Limit = "isolated"
	LineBytes Limit = "line"
	Nesting   Limit = "nesting"
	Bytes     Limit = "bytes"
	Expansion Limit = "expansion"
)

var limits = map[Limit]struct {
	standard, most int64
	excess         string
}{
	Vertices:  {500_000_000, spec.MaxSize, "more than %d vertices"},
	Edges:     {500_000_000, spec.MaxSize, "more than %d edges"},
	Isolated:  {20_000_000, spec.MaxSize, "more than %d vertices are declared beyond those that the edges could touch"},
	LineBytes: {1_000_000_000, 1 << 62, "a line or token is longer than %d bytes"},
	Nesting:   {1000, 9000, "nesting is deeper than %d levels"},
	Bytes:     {100_000_000_000, 1 << 62, "the text is longer than %d bytes"},
	Expansion: {500, 1 << 30, "the file decompresses to more than %d times its size"},
}

// LimitNames returns every limit, in alphabetical order.
func LimitNames() []Limit { return slices.Sorted(maps.Keys(limits)) }

// Limits overrides some of the standard limits.
type Limits map[Limit]int64

// Of returns a limit's value.
func (l Limits) Of(name Limit) int64 {
	if value, set := l[name]; set {
		return value
	}
	return limits[name].standard
}

// Exceeded returns the cause to report for passing a limit.
func (l Limits) Exceeded(name Limit) error {
	return fmt.Errorf(limits[name].excess+", which is the limit; --limit %s=N raises it, up to %d",
		l.Of(name), name, limits[name].most)
}

// Validate checks the names and the values.
func (l Limits) Validate() error {
	for _, name := range slices.Sorted(maps.Keys(l)) {
		limit, known := limits[name]
		if !known {
			return fmt.Errorf("there is no limit %s; the limits are %s",
				Quote(name), strings.Join(LimitNames(), ", "))
		}
		if l[name] < 0 || l[name] > limit.most {
			return fmt.Errorf("the limit %s must be from 0 to %d", name, limit.most)
		}
	}
	return nil
}
