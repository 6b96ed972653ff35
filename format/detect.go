package format

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// A fileFormat is a reader, and a test on the start of a file for choosing it.
// A format without a test is told from another by the reader that they share.
type fileFormat struct {
	name   string
	detect func(*reader) bool
	read   func(*reader) error
}

// fileFormats is in the order of detection. graph6 comes first because it may
// start with any of the others' marks.
var fileFormats = []fileFormat{
	{"graph6", (*reader).looksLikeGraph6, (*reader).readGraph6},
	{"sparse6", nil, (*reader).readGraph6},
	{"digraph6", nil, (*reader).readGraph6},
	{"json", func(r *reader) bool { return source.StartsJSON(r.Text) }, (*reader).readJSON},
	{"request", nil, (*reader).readJSON},
	{"gexf", (*reader).looksLikeGEXF, (*reader).readGEXF},
	{"graphml", startsWith(graphMLStart), (*reader).readGraphML},
	{"mtx", (*reader).looksLikeMatrixMarket, (*reader).readMatrixMarket},
	{"konect", startsWith(konectStart), (*reader).readKONECT},
	{"pajek", startsWith(pajekStart), (*reader).readPajek},
	{"adjacency", (*reader).looksLikeAdjacency, (*reader).readAdjacency},
	{"dot", startsWith(dotStart), (*reader).readDOT},
	{"gml", startsWith(gmlStart), (*reader).readGML},
	{"dimacs", (*reader).looksLikeDIMACS, (*reader).readDIMACS},
	{"dimacs-edge", nil, (*reader).readDIMACS},
	{"dimacs-sp", nil, (*reader).readDIMACS},
	{"pace", nil, (*reader).readDIMACS},
	{"newick", (*reader).looksLikeNewick, (*reader).readNewick},
	{"lgl", (*reader).looksLikeLGL, (*reader).readLGL},
	{"multiline-adjlist", (*reader).looksLikeMultiline, (*reader).readMultiline},
	{"library-checker-lca", (*reader).looksLikeJudgeLCA, (*reader).readJudgeLCA},
	{"array", (*reader).looksLikeArray, (*reader).readArray},
	{"library-checker", (*reader).looksLikePreferredJudge, (*reader).readJudge},
	{"metis", (*reader).looksLikeMETIS, (*reader).readMETIS},
	{"matrix", (*reader).looksLikeMatrix, (*reader).readMatrix},
	{"adjlist", (*reader).looksLikeAdjlist, (*reader).readAdjlist},
	{"printed", (*reader).looksLikePrinted, (*reader).readPrinted},
	{"snap", nil, (*reader).readTable},
	{"csv", nil, (*reader).readTable},
	{"tsv", nil, (*reader).readTable},
	{"edgelist", nil, (*reader).readTable},
}

// Formats returns the names that [Options.Format] takes, in alphabetical order.
func Formats() (names []string) {
	for _, f := range fileFormats {
		names = append(names, f.name)
	}
	slices.Sort(names)
	return names
}

func (r *reader) chooseFormat() (fileFormat, error) {
	wanted := strings.ToLower(r.options.Format)
	i := slices.IndexFunc(fileFormats, func(f fileFormat) bool { return f.name == wanted })
	sample := r.Sample()
	switch {
	case wanted != "" && i < 0:
		return fileFormat{},
			fmt.Errorf("there is no format %s; the formats are %s", source.Quote(wanted), strings.Join(Formats(), ", "))
	case sample.Whole && len(bytes.TrimSpace(sample.Bytes)) == 0 && r.options.Within == nil:
		return fileFormat{}, r.ErrorAt(0, "the file is empty")
	case wanted != "":
		r.options.Format = wanted
		return fileFormats[i], nil
	case r.options.Columns == nil:
		i = slices.IndexFunc(fileFormats, func(f fileFormat) bool { return f.detect != nil && f.detect(r) })
	}
	if i < 0 {
		i = len(fileFormats) - 1
	}
	return fileFormats[i], nil
}

// isGuessing reports whether nothing but the file itself says what its rows are.
func (r *reader) isGuessing() bool {
	return r.options.Format == "" && r.options.Columns == nil && r.options.Within == nil
}

func startsWith(pattern *source.Pattern) func(*reader) bool {
	return func(r *reader) bool { return pattern.Find(r.Sample().Bytes) != nil }
}

// hasExtension looks beneath the extension of a compressed file.
func (r *reader) hasExtension(extensions ...string) bool {
	name := strings.ToLower(r.Name)
	for _, compressed := range []string{".gz", ".bz2", ".xz", ".zst"} {
		name = strings.TrimSuffix(name, compressed)
	}
	return slices.Contains(extensions, filepath.Ext(name))
}

// integers parses fields that must all be integers of at least 0.
func integers(fields [][]byte) (values []int64, ok bool) {
	for _, field := range fields {
		value, ok := source.Integer(field)
		if !ok || value < 0 {
			return nil, false
		}
		values = append(values, value)
	}
	return values, true
}
