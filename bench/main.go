//go:build unix

// Bench times lockstep beside igraph and Boost, and compares their answers. Run it by "make bench".
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
)

const lockstep = "bin/lockstep"

type input struct {
	name string
	// generate is the arguments of "lockstep gen", or nil for the road network.
	generate []string
}

func main() {
	large := flag.Bool("large", true, "also run the random graph at ten times the size")
	flag.Parse()
	log.SetFlags(0)
	folder, err := os.MkdirTemp("", "lockstep-bench")
	if err == nil {
		err = bench{folder}.run(*large)
		os.RemoveAll(folder)
	}
	if err != nil {
		log.Fatal(err)
	}
}

type bench struct{ folder string }

func (b bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b bench) run(large bool) error {
	inputs := []input{
		{"random 1M/5M", []string{"random", "-n", "1M", "-m", "5M"}},
		{"grid 1000×1000", []string{"grid", "-n", "1M"}},
		{"shuffled path 2M", []string{"path", "-n", "2M", "--shuffle"}},
		{"power-law 1M/5M", []string{"power-law", "-n", "1M", "-m", "5M", "--shuffle"}},
	}
	if _, err := os.Stat(roads); err == nil {
		inputs = append(inputs, input{"NY roads", nil})
	}
	if large {
		inputs = append(inputs, input{"random 10M/50M", []string{"random", "-n", "10M", "-m", "50M"}})
	}
	if _, err := b.measure(1, "log", "g++", "-O2", "-DNDEBUG", "-o", b.path("boost"), "bench/rivals/with_boost.cpp"); err != nil {
		return err
	}
	fmt.Println("| input | problem | lockstep `--multi` | lockstep | igraph | Boost |\n| --- | --- | --- | --- | --- | --- |")
	for _, in := range inputs {
		if err := b.prepare(in); err != nil {
			return err
		}
		for _, problem := range []string{"bridges", "cut-vertices"} {
			if err := b.compare(in.name, problem); err != nil {
				return fmt.Errorf("%s of %s: %w", problem, in.name, err)
			}
		}
	}
	return b.checkTrees(inputs[0])
}

func (b bench) compare(name, problem string) error {
	graph := b.path("graph")
	row := fmt.Sprintf("| %s | %s |", name, problem)
	var ours result
	var want []string
	for i, command := range [][]string{
		{lockstep, "solve", problem, graph, "--multi"}, {lockstep, "solve", problem, graph},
		{python(), "-B", "bench/rivals/with_igraph.py", problem, graph}, {b.path("boost"), problem, graph},
	} {
		measure, runs := b.measure, 5
		if i >= 2 {
			measure, runs = b.measureToFirstLine, 1
		}
		r, err := measure(runs, "answer", command...)
		if err != nil {
			return err
		}
		got, err := sortedLines(b.path("answer"))
		if i == 0 {
			ours, want, row = r, got, fmt.Sprintf("%s %v |", row, r)
		} else {
			row = fmt.Sprintf("%s %v, %.1f× |", row, r, r.seconds/ours.seconds)
		}
		if err != nil || !slices.Equal(got, want) {
			return fmt.Errorf("the answer of %v differs; error: %v", command, err)
		}
	}
	fmt.Println(row)
	return nil
}

func (b bench) checkTrees(random input) error {
	if err := b.prepare(random); err != nil {
		return err
	}
	if err := b.prepareTrees(); err != nil {
		return err
	}
	solving, err := b.measure(5, "answer", lockstep, "solve", "bridges", b.path("giant"))
	if err != nil {
		return err
	}
	fmt.Printf("\n| on the giant component of %s | |\n| --- | --- |\n| `solve bridges` | %v |\n", random.name, solving)
	for _, c := range []struct{ name, graph, tree string }{
		{"accepts", "giant", "depth-first"}, {"rejects a breadth-first tree", "giant", "breadth-first"}, {"rejects for one added edge", "crossed", "depth-first"},
	} {
		r, err := b.measure(5, "answer", lockstep, "check", "dfs-tree", b.path(c.graph), b.path(c.tree))
		if rejected := err != nil && r.status == 1; rejected == (c.name == "accepts") || err != nil && !rejected {
			return fmt.Errorf("check should have been one that %s; error: %v", c.name, err)
		}
		fmt.Printf("| `check dfs-tree` %s | %v, %.1f× |\n", c.name, r, r.seconds/solving.seconds)
	}
	start, err := startUp(lockstep, "--version")
	fmt.Printf("\n`lockstep --version` takes %.1f ms.\n", 1000*start)
	return err
}
