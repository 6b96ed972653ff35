//go:build unix

// Bench times lockstep beside igraph, rustworkx and Boost, and compares their answers. Run it by "make bench".
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
)

const lockstep = "bin/lockstep"

type input struct {
	name   string
	rounds int
	// generate is the arguments of "lockstep gen", or nil for the road network.
	generate []string
}

func main() {
	large := flag.Bool("large", true, "also run the random graph at ten times the size")
	only := flag.String("only", "", "run only the undirected or the directed problems")
	rounds := flag.Int("rounds", 3, "the runs of each directed problem, of which the median counts")
	flag.Parse()
	log.SetFlags(0)
	folder, err := os.MkdirTemp("", "lockstep-bench")
	if err == nil && *only != "directed" {
		err = bench{folder}.run(*large)
	}
	if err == nil && *only != "undirected" {
		err = bench{folder}.compareDirected(*rounds)
	}
	os.RemoveAll(folder)
	if err != nil {
		log.Fatal(err)
	}
}

type bench struct{ folder string }

func (b bench) path(name string) string { return filepath.Join(b.folder, name) }

func (b bench) run(large bool) error {
	inputs := []input{
		{"random 1M/5M", 5, []string{"random", "-n", "1M", "-m", "5M"}},
		{"grid 1000×1000", 5, []string{"grid", "-n", "1M"}},
		{"shuffled path 2M", 5, []string{"path", "-n", "2M", "--shuffle"}},
		{"power-law 1M/5M", 5, []string{"power-law", "-n", "1M", "-m", "5M", "--shuffle"}},
	}
	if _, err := os.Stat(roads); err == nil {
		inputs = append(inputs, input{"NY roads", 5, nil})
	}
	if large {
		inputs = append(inputs, input{"random 10M/50M", 1, []string{"random", "-n", "10M", "-m", "50M"}})
	}
	if _, err := b.measure(entrant{output: "log",
		command: []string{"g++", "-O2", "-DNDEBUG", "-o", b.path("boost"),
			"bench/rivals/with_boost.cpp"}}); err != nil {
		return err
	}
	fmt.Println("| input | problem | lockstep `--multi` | lockstep | igraph | Boost |")
	fmt.Println("| --- | --- | --- | --- | --- | --- |")
	for _, in := range inputs {
		if err := b.prepare(in); err != nil {
			return err
		}
		for _, problem := range []string{"bridges", "cut-vertices"} {
			if err := b.compare(in, problem); err != nil {
				return fmt.Errorf("%s of %s: %w", problem, in.name, err)
			}
		}
	}
	return b.checkTrees(inputs[0])
}

func (b bench) compare(in input, problem string) error {
	graph := b.path("graph")
	entrants := []entrant{
		{output: "multi", command: []string{lockstep, "solve", problem, graph, "--multi"}},
		{output: "simple", command: []string{lockstep, "solve", problem, graph}},
		{output: "by-igraph", command: []string{python(), "-B", "bench/rivals/with_igraph.py", problem, graph},
			rival: true},
		{output: "by-boost", command: []string{b.path("boost"), problem, graph}, rival: true},
	}
	results, err := b.race(in.rounds, entrants)
	if err != nil {
		return err
	}
	want, err := sortedLines(b.path(entrants[0].output))
	if err != nil {
		return err
	}
	row := fmt.Sprintf("| %s | %s | %v |", in.name, problem, results[0])
	for i := 1; i < len(entrants); i++ {
		if got, err := sortedLines(b.path(entrants[i].output)); err != nil || !slices.Equal(got, want) {
			return cmp.Or(err, fmt.Errorf("the answer of %v differs", entrants[i].command))
		}
		row += " " + results[i].beside(results[0]) + " |"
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
	check := func(graph, tree string, status int) entrant {
		return entrant{output: "answer", command: []string{lockstep, "check", "dfs-tree", b.path(graph), b.path(tree)},
			status: status}
	}
	results, err := b.race(15, []entrant{
		{output: "answer", command: []string{lockstep, "solve", "bridges", b.path("giant")}},
		check("giant", "depth-first", 0), check("giant", "breadth-first", 1), check("crossed", "depth-first", 1),
	})
	if err != nil {
		return err
	}
	fmt.Printf("\n| on the giant component of %s | |\n| --- | --- |\n| `solve bridges` | %v |\n", random.name,
		results[0])
	for i, verdict := range []string{"accepts", "rejects a breadth-first tree", "rejects for one added edge"} {
		fmt.Printf("| `check dfs-tree` %s | %s |\n", verdict, results[i+1].beside(results[0]))
	}
	start, err := startUp(lockstep, "--version")
	fmt.Printf("\n`lockstep --version` takes %.1f ms.\n", 1000*start)
	return err
}
