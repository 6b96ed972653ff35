//go:build outside

package format_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// A written is a file that a library wrote, and the graph that it was given.
type written struct {
	File, Refusal string
	Names         []string
	Edges         []spec.Edge
	// Weights is nil unless the file has them.
	Weights []float64
	// Arcs says that the graph is directed, and Directed that the file says so.
	Isolated, Arcs, Directed bool
}

// The files have no extensions, so the content alone decides.
func TestWritersOfOtherLibraries(t *testing.T) {
	directory := t.TempDir()
	var complaints bytes.Buffer
	command := exec.Command(cmp.Or(os.Getenv("LOCKSTEP_PYTHON"), "python3"), "-B", "testdata/writers/write.py",
		directory)
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		t.Fatalf("%v; LOCKSTEP_PYTHON names a Python with NetworkX, igraph, SciPy, pandas and pydot\n%s", err,
			&complaints)
	}
	read, refused, directed, weighted := 0, 0, 0, 0
	for line := range bytes.Lines(output) {
		var w written
		if err := json.Unmarshal(line, &w); err != nil {
			t.Fatal(err)
		}
		file := testkit.Must(os.ReadFile(filepath.Join(directory, w.File)))
		in, err := format.ReadOne(bytes.NewReader(file), "f", format.Options{Names: "labels"})
		switch {
		case err != nil && w.Refusal != "" && strings.Contains(err.Error(), w.Refusal):
			refused++
		case err != nil:
			t.Errorf("%s is refused: %v", w.File, err)
		case !w.is(in):
			graph, _ := describe(bytes.NewReader(file), format.Options{Names: "labels"})
			t.Errorf("%s is misread, as the %s %.200s", w.File, in.Format, graph)
		case w.Directed && !in.DeclaresArcs || in.DeclaresArcs && !w.mayBeDirected():
			t.Errorf("%s: DeclaresArcs is %v", w.File, in.DeclaresArcs)
		default:
			read++
			if w.Arcs {
				directed++
				w.check(t, file, format.Options{Direction: format.AsArcs})
			}
			if w.Weights != nil {
				weighted++
				options := format.Options{Weighted: true, Direction: format.AsDeclared}
				if w.Arcs && !w.Directed {
					options.Direction = format.AsArcs
				}
				w.check(t, file, options)
			}
		}
	}
	t.Logf("%d are compared as arcs, and %d with their weights", directed, weighted)
	if t.Logf("%d files are read rightly, and %d refused with their format named", read, refused); read < 700 {
		t.Errorf("too few files were read:\n%s", &complaints)
	}
}

func (w written) check(t *testing.T, file []byte, options format.Options) {
	options.Names = "labels"
	switch in, err := format.ReadOne(bytes.NewReader(file), "f", options); {
	case err != nil:
		t.Errorf("%s is refused with %+v: %v", w.File, options, err)
	case w.Arcs && !in.Directed || !w.is(in):
		t.Errorf("%s is misread with %+v, as the %s %.200s", w.File, options, in.Format, spell(in))
	}
}

// mayBeDirected allows for igraph's DIMACS, which is always a flow network.
func (w written) mayBeDirected() bool {
	return w.Arcs || strings.Contains(w.File, "dimacs")
}

// is reports whether the input is the graph, with the vertices called by name or by their place.
func (w written) is(in *format.Input) bool {
	tuple := strings.NewReplacer("(", "[", ", ", ",", ")", "]")
	return slices.ContainsFunc([]func(v int) string{
		func(v int) string { return w.Names[v] },
		func(v int) string { return tuple.Replace(w.Names[v]) },
		func(v int) string { return strings.ReplaceAll(w.Names[v], ", ", ",") },
		strconv.Itoa,
		func(v int) string { return strconv.Itoa(v + 1) },
		func(v int) string { return fmt.Sprint("n", v) },
	}, func(name func(int) string) bool { return w.isNamed(in, name) })
}

func (w written) isNamed(in *format.Input, name func(v int) string) bool {
	want, got := map[spec.Edge]float64{}, map[spec.Edge]float64{}
	touched := map[spec.Vertex]bool{}
	for id, e := range w.Edges {
		u, hasU := in.Names.Lookup([]byte(name(int(e[0]))))
		v, hasV := in.Names.Lookup([]byte(name(int(e[1]))))
		if !hasU || !hasV {
			return false
		}
		weight := 0.0
		if in.Weights.Given() {
			weight = w.Weights[id]
		}
		touched[u], touched[v] = true, true
		if want[spec.Edge{u, v}] = weight; !w.Arcs || !in.Directed {
			want[spec.Edge{v, u}] = weight
		}
	}
	for id, e := range in.Graph.Edges {
		weight := 0.0
		if in.Weights.Given() {
			weight = testkit.Must(strconv.ParseFloat(string(in.Weights.At(id)), 64))
		}
		if got[e] = weight; !in.Directed {
			got[spec.Edge{e[1], e[0]}] = weight
		}
	}
	return maps.Equal(got, want) && in.IsSimple() &&
		(in.Graph.N == len(w.Names) || !w.Isolated && in.Graph.N == len(touched))
}
