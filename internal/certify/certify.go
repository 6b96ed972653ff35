// Package certify searches for an input on which a program or a function is wrong, and shrinks it.
package certify

import (
	"context"
	"errors"
	"time"

	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/oracle"
	"github.com/lockstep/lockstep/spec"
)

// A Subject is what is being certified.
type Subject interface {
	// Try returns nil if the answer is right. An error ends the search.
	Try(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error)
	// Afresh is Try with no memory of earlier requests, and with all that there is to say of a failure.
	Afresh(ctx context.Context, r spec.Request, timeout time.Duration) (*Failure, error)
}

// The kinds of failure.
const (
	Wrong     = "wrong"
	Crash     = "crash"
	Timeout   = "timeout"
	Malformed = "malformed"
)

// A Failure is one request that went badly.
type Failure struct {
	Kind, Reason   string
	Request        spec.Request
	Output, Stderr string
	// Rejection is set for a wrong answer.
	Rejection *oracle.Rejection
	// Answer is that wrong answer.
	Answer any
}

// A Config sets up a search.
type Config struct {
	Problem catalog.Description
	// Inputs are the narrowings that the subject claims, and Plain says that it speaks plain text.
	Inputs          []string
	Plain           bool
	Seed            uint64
	Budget, Timeout time.Duration
	MaxN            int
	// MaxCases, unless it is 0, ends the search before the budget does.
	MaxCases int
	// Saved are tried first. With Replay they are all that is tried, and are not shrunk.
	Saved    []spec.Request
	Replay   bool
	Progress func(string)
}

// Defaults are those of the command's flags.
var Defaults = Config{Seed: 1, Budget: 10 * time.Second, Timeout: 10 * time.Second, MaxN: 200_000}

// A Result is what a search found. Failure is nil if it passed.
type Result struct {
	Config
	Cases int
	Coverage
	Failure *Failure
	// Found is the size of the request before it was shrunk, in Calls more tries.
	Found spec.Size
	Calls int
	// Narrower, if set, is a value of Inputs under which no failure was found.
	Narrower []string
	Notes    []string
}

// Coverage is what passed.
type Coverage struct {
	SavedCases int
	// AllUpTo is the size up to which every input was tried, or −1.
	AllUpTo, SmallCases     int
	RandomCases, RandomMost int
	Large                   []string
}

// errNoCase is returned instead of a pass that would mean nothing.
var errNoCase = errors.New("no case was tried, so nothing is certified; allow a larger --budget or --max-n")

// Run searches, and shrinks what it finds.
func Run(ctx context.Context, subject Subject, config Config) (*Result, error) {
	s, err := newSearch(ctx, subject, config)
	if err != nil {
		return nil, err
	}
	defer s.stopSmall()
	s.run()
	if s.Failure != nil && s.err == nil {
		s.Found.N, s.Found.M = cases.Size(s.Failure.Request)
		if !config.Replay {
			s.shrink()
			s.findNarrower()
		}
	}
	if s.err == nil && s.Cases == 0 {
		s.err = errNoCase
	}
	return &s.Result, s.err
}
