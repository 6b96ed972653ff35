// Certify-matching tests a program for maximum matching, in any language. Run it with --help.
package main

import (
	matching "example.com/matching"

	"github.com/lockstep/lockstep/problem/command"
)

func main() { command.Main(matching.Problem) }
