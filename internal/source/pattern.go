package source

import (
	"regexp"
	"sync"
)

// A Pattern is a regular expression that is compiled when first used, so that
// the command starts quickly.
type Pattern struct{ compiled func() *regexp.Regexp }

// NewPattern does not check the expression.
func NewPattern(expression string) *Pattern {
	return &Pattern{sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })}
}

// Find returns the first match and its groups, or nil.
func (p *Pattern) Find(text []byte) [][]byte { return p.compiled().FindSubmatch(text) }
