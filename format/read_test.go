package format_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/spec"
)

// describe gives the number of vertices and the edges by name, or else the error.
func describe(file io.Reader, options format.Options) (graph, notes string) {
	options.Note = func(note string) { notes += note + "\n" }
	in, err := format.ReadOne(file, "f", options)
	if err != nil {
		return err.Error(), notes
	}
	var edges []string
	for _, e := range in.Graph.Edges {
		edges = append(edges, in.Names.Display(e.Sorted()[0])+"-"+in.Names.Display(e.Sorted()[1]))
	}
	slices.Sort(edges)
	return strings.TrimSpace(fmt.Sprint(in.Graph.N, ": ", strings.Join(edges, " "))), notes
}

// kites has one graph in each format, under that format's name.
func kites() map[string][]byte {
	files := map[string][]byte{}
	for _, path := range testkit.Must(filepath.Glob("testdata/kite/*")) {
		files[filepath.Base(path)] = testkit.Must(os.ReadFile(path))
	}
	return files
}

func TestEachFormatIsFoundAndRead(t *testing.T) {
	want := testkit.Edges("0-1 0-2 1-2 1-3 2-3 3-4")
	for name, file := range kites() {
		for _, options := range []format.Options{{}, {Format: name}} {
			in, err := format.ReadOne(iotest.OneByteReader(bytes.NewReader(file)), "kite", options)
			if err != nil {
				t.Errorf("%s: %v", name, err)
				continue
			}
			missing := slices.Clone(want)
			for _, e := range in.Graph.Edges {
				missing = slices.DeleteFunc(missing, func(wanted spec.Edge) bool { return wanted == e.Sorted() })
			}
			if in.Format != name || in.Graph.N != 5 || len(in.Graph.Edges) != len(want) || len(missing) > 0 {
				t.Errorf("%s is read as %s: %v", name, in.Format, in.Graph)
			}
		}
	}
}

func replacing(old, new string) func([]byte) []byte {
	return func(file []byte) []byte { return bytes.ReplaceAll(file, []byte(old), []byte(new)) }
}

func encoding(encode func([]byte) ([]byte, error), declared string) func([]byte) []byte {
	return func(file []byte) []byte { return testkit.Must(encode(replacing("UTF-8", declared)(file))) }
}

func compressing(writer func(io.Writer) io.WriteCloser) func([]byte) []byte {
	return func(file []byte) []byte {
		var packed bytes.Buffer
		w := writer(&packed)
		w.Write(file)
		w.Close()
		return packed.Bytes()
	}
}

var compressors = map[string]func([]byte) []byte{
	"gzip": compressing(func(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) }),
	"xz":   compressing(func(w io.Writer) io.WriteCloser { return testkit.Must(xz.NewWriter(w)) }),
	"zstd": compressing(func(w io.Writer) io.WriteCloser { return testkit.Must(zstd.NewWriter(w)) }),
}

func TestSavingAgainChangesNothing(t *testing.T) {
	ways := map[string]func([]byte) []byte{
		"CRLF": replacing("\n", "\r\n"), "CR": replacing("\n", "\r"), "trailing blanks": replacing("\n", " \n"),
		"no last line end": bytes.TrimSpace,
		"UTF-8 with BOM":   encoding(unicode.UTF8BOM.NewEncoder().Bytes, "UTF-8"),
		"UTF-16LE":         encoding(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes, "UTF-16"),
		"UTF-16BE, no BOM": encoding(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().Bytes, "UTF-16"),
		"Windows-1252":     encoding(charmap.Windows1252.NewEncoder().Bytes, "windows-1252"),
		"gzip":             compressors["gzip"], "xz": compressors["xz"], "zstd": compressors["zstd"],
	}
	for name, file := range kites() {
		want, _ := describe(bytes.NewReader(file), format.Options{})
		for way, save := range ways {
			if got, _ := describe(bytes.NewReader(save(file)), format.Options{}); got != want {
				t.Errorf("%s with %s: got %s, want %s", name, way, got, want)
			}
		}
	}
}

func TestBzip2(t *testing.T) {
	got, _ := describe(bytes.NewReader(testkit.Must(os.ReadFile("testdata/edgelist.bz2"))), format.Options{})
	if want := "5: 1-2 1-3 2-3 2-4 3-4 4-5"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestAnArchiveThatIsCutShortIsAnError(t *testing.T) {
	for name, compress := range compressors {
		packed := compress(kites()["edgelist"])
		for length := 8; length < len(packed); length++ {
			if in, err := format.ReadOne(bytes.NewReader(packed[:length]), "f", format.Options{}); err == nil {
				t.Errorf("%d of the %d bytes of %s are read as %v", length, len(packed), name, in.Graph)
			}
		}
	}
}

func TestADecompressionBombIsRefused(t *testing.T) {
	bomb := compressors["zstd"](bytes.Repeat([]byte("# nothing but a long comment, over and over again\n"), 2_000_000))
	if got, _ := describe(bytes.NewReader(bomb), format.Options{}); !strings.Contains(got, "--limit expansion=N") {
		t.Error(got)
	}
}
