package format

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

// Detect returns the one of [Formats] that [Read] would try on a file that starts so, or "" if it is no text.
// Formats that share a reader are not told apart: every table is "edgelist", and a request is "json".
func Detect(start []byte, name string, options Options) string {
	text, err := source.Open(bytes.NewReader(start), name, source.Config{Encoding: options.Encoding})
	if err != nil {
		return ""
	}
	f, _ := (&reader{Text: text, options: options}).chooseFormat()
	return f.name
}
