package catalog_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"os"
	"path/filepath"
	"testing"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/testkit"
)

func FuzzReadEdgeList(f *testing.F)     { fuzzReader(f, "edgelist", sample("edgelist")) }
func FuzzReadCSV(f *testing.F)          { fuzzReader(f, "csv", sample("csv")) }
func FuzzReadTSV(f *testing.F)          { fuzzReader(f, "tsv", sample("tsv")) }
func FuzzReadKONECT(f *testing.F)       { fuzzReader(f, "konect", sample("konect")) }
func FuzzReadMatrixMarket(f *testing.F) { fuzzReader(f, "mtx", sample("mtx")) }
func FuzzReadDIMACS(f *testing.F)       { fuzzReader(f, "dimacs-edge", sample("dimacs-edge")) }
func FuzzReadPACE(f *testing.F)         { fuzzReader(f, "pace", sample("pace")) }
func FuzzReadMETIS(f *testing.F)        { fuzzReader(f, "metis", sample("metis")) }
func FuzzReadLibraryChecker(f *testing.F) {
	fuzzReader(f, "library-checker", sample("library-checker"))
}
func FuzzReadGraph6(f *testing.F)         { fuzzReader(f, "graph6", sample("graph6")) }
func FuzzReadSparse6(f *testing.F)        { fuzzReader(f, "sparse6", sample("sparse6")) }
func FuzzReadDigraph6(f *testing.F)       { fuzzReader(f, "digraph6", sample("digraph6")) }
func FuzzReadDOT(f *testing.F)            { fuzzReader(f, "dot", sample("dot")) }
func FuzzReadGML(f *testing.F)            { fuzzReader(f, "gml", sample("gml")) }
func FuzzReadGraphML(f *testing.F)        { fuzzReader(f, "graphml", sample("graphml")) }
func FuzzReadPajek(f *testing.F)          { fuzzReader(f, "pajek", sample("pajek")) }
func FuzzReadAdjacencyGraph(f *testing.F) { fuzzReader(f, "adjacency", sample("adjacency")) }
func FuzzReadNodeLink(f *testing.F)       { fuzzReader(f, "json", sample("json")) }
func FuzzReadRequest(f *testing.F)        { fuzzReader(f, "request", sample("request")) }
func FuzzReadGEXF(f *testing.F)           { fuzzReader(f, "gexf", sample("gexf")) }
func FuzzReadLGL(f *testing.F)            { fuzzReader(f, "lgl", sample("lgl")) }

func FuzzReadMatrix(f *testing.F) {
	fuzzReader(f, "matrix", sample("matrix"), []byte("0 1 0\n1 0 1\n0 1 0\n"), []byte("[[0. 1.]\n [1. 0.]]\n"))
}

func FuzzReadAdjlist(f *testing.F) {
	fuzzReader(f, "adjlist", sample("adjlist"), []byte("a -> b(2), c(3)\nb -> c(1)\n"), []byte("0 1 2\n1 2\n2\n"))
}

func FuzzReadMultilineAdjlist(f *testing.F) {
	fuzzReader(f, "multiline-adjlist", sample("multiline-adjlist"))
}

func FuzzReadNewick(f *testing.F) { fuzzReader(f, "newick", []byte(newickSample)) }

const newickSample = "[&R] (('x (one); y':0.1,b:0.2)u:0.3,c:0.4)r;\n(,(,));\n"

func FuzzReadPrinted(f *testing.F) {
	fuzzReader(f, "printed", sample("printed"), []byte("{0: {1: {'weight': 2}}, 1: {0: {'weight': 2}}}"),
		[]byte("(0, 0) (0, 1)\n"), []byte("{'nodes': [{'id': 1}, 2], 'edges': [{'source': 1, 'target': 2}]}"))
}

func FuzzReadOtherJSON(f *testing.F) {
	fuzzReader(f, "json", []byte(`{"nodes":[{"id":1},{"id":2}],"adjacency":[[{"id":2,"weight":NaN}],[{"id":1}]]}`),
		[]byte(`{"elements":{"nodes":[{"data":{"id":"a"}}],"edges":[{"data":{"source":"a","target":"b"}}]}}`),
		[]byte(`{"id":0,"children":[{"id":1},{"id":2}]}`), []byte(`{"a":["b"],"b":["a"]}`))
}

func FuzzReadLibraryCheckerLCA(f *testing.F) {
	fuzzReader(f, "library-checker-lca", []byte("3 2\n0 0\n1 2\n0 1\n"))
}

func FuzzReadArray(f *testing.F) { fuzzReader(f, "array", []byte("1\n2\n2\n")) }

func FuzzReadAnyFile(f *testing.F) {
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	w.Write(sample("csv"))
	w.Close()
	seeds := [][]byte{zipped.Bytes(), sample("../edgelist.bz2"), []byte("\xff\xfe1\x00 \x002\x00"),
		[]byte(newickSample),
		[]byte(`{"modulus":7,"nodes":[{"op":"/","left":1,"right":2},{"value":3},{"value":0}],"root":0}`)}
	for _, seed := range weightedSamples {
		seeds = append(seeds, []byte(seed))
	}
	for _, file := range testkit.Must(os.ReadDir(samples)) {
		seeds = append(seeds, sample(file.Name()))
	}
	fuzzReader(f, "", seeds...)
}

var samples = filepath.Join("..", "..", "format", "testdata", "kite")

func sample(name string) []byte { return testkit.Must(os.ReadFile(filepath.Join(samples, name))) }

// fuzzReader demands an error that names the file, or inputs whose answers survive being written and read.
func fuzzReader(f *testing.F, name string, seeds ...[]byte) {
	for _, seed := range seeds {
		f.Add(seed, false)
	}
	f.Fuzz(func(t *testing.T, file []byte, multi bool) {
		options := format.Options{
			Format: name, Multi: multi, Limits: map[string]int64{"vertices": 2000, "edges": 5000, "bytes": 1 << 20},
		}
		readArcsAndWeights(t, file, options)
		for in, err := range format.Read(bytes.NewReader(file), "fuzzed", options) {
			if err != nil {
				requireLocated(t, err)
				return
			}
			if in.Graph != nil && (in.Graph.Validate() != nil || in.Names.Len() != in.Graph.N) {
				t.Fatalf("read %+v with %d names", in.Graph, in.Names.Len())
			}
			for _, problem := range []catalog.Problem{
				catalog.Blocks, catalog.SpanningForest, catalog.DFSRoots, catalog.LCA, catalog.ListRank,
				catalog.Expression,
			} {
				if err := solveAndCheck(problem, in); err != nil && !errors.Is(err, errUnfit) {
					t.Fatal(err)
				}
			}
		}
	})
}

func requireLocated(t *testing.T, err error) {
	if located := (*format.Error)(nil); !errors.As(err, &located) || located.File == "" || located.Cause == "" {
		t.Fatalf("the error does not name a file and a cause: %v", err)
	}
}

func FuzzReadAnswer(f *testing.F) {
	const request = `{"n":4,"edges":[[0,1],[1,2],[2,0],[2,3]],"root":0,"tree":[[0,1],[1,2],[2,3]]}`
	inputs := [][]byte{[]byte(request), sample("csv"), sample("library-checker"),
		[]byte(`{"parent":[-1,0,0],"queries":[[1,2]]}`),
		[]byte(`{"next":[1,1]}`), []byte(`{"modulus":7,"nodes":[{"value":3}],"root":0}`)}
	for i := range catalog.Problems {
		for j, seed := range []string{
			"0 1\n1 2\n2 3\n", `{"tree":[["Zoë","Max"]],"chordal":true,"order":[0]}`, "2\n4 0 1 2 3\n2 3 4\n", "0\n",
			`{"rank":[1,0]}`, "3",
		} {
			f.Add(uint8(i), uint8(j), seed)
		}
	}
	f.Fuzz(func(t *testing.T, problem, input uint8, answer string) {
		in := testkit.Must(format.ReadOne(bytes.NewReader(inputs[int(input)%len(inputs)]), "input", format.Options{}))
		verdict, err := checkText(catalog.Problems[int(problem)%len(catalog.Problems)], in, answer)
		if err != nil {
			requireLocated(t, err)
		} else if verdict.Rejection != nil && verdict.Rejection.Describe(in.Names.Display) == "" {
			t.Fatal("a rejection has no reason")
		}
	})
}
