package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/spec"
)

func run[A any](a coarse.GraphAlgorithm[A]) func(spec.Graph, int) (cgm.Cost, error) {
	return func(g spec.Graph, p int) (cgm.Cost, error) { _, c, e := a.Run(g, cgm.Options{Processors: p}); return c, e }
}
func main() {
	algs := map[string]func(spec.Graph, int) (cgm.Cost, error){"c": run(coarse.Components), "b": run(coarse.Blocks), "o": run(coarse.OpenEars), "h": run(coarse.Chordal)}
	n, _ := strconv.Atoi(os.Args[3])
	p, _ := strconv.Atoi(os.Args[4])
	for _, a := range strings.Split(os.Args[1], ",") {
		for _, f := range strings.Split(os.Args[2], ",") {
			name, sh := strings.CutSuffix(f, "+")
			fam, _ := corpus.FamilyNamed(name)
			r, _ := fam.Generate(corpus.Params{N: n, Seed: 1, Shuffle: sh})
			t := time.Now()
			c, err := algs[a](*r.Graph, p)
			s := c.Budget.Share
			fmt.Printf("%s %s s=%d rounds %d/%d h %.1f mem %.1f work %.1f %v %v\n", a, f, s, c.Rounds, c.Budget.Rounds, float64(c.MaxH)/float64(s), float64(c.MaxMemory)/float64(s), float64(c.MaxRoundWork)/float64(s), time.Since(t).Round(time.Millisecond), err)
			if len(os.Args) > 5 {
				for _, ph := range c.Phases { fmt.Print("  ", ph.Name, "=", ph.Rounds) }
				fmt.Println()
			}
		}
	}
}
