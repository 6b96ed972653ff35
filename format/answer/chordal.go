package answer

import (
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// Chordality is, in text, YES or NO, and then perhaps the order or the cycle.
var Chordality = Codec[spec.Chordality]{
	keys: []string{"chordal"},
	readMember: func(r *Reader, key string, c *spec.Chordality) (err error) {
		switch key {
		case "chordal":
			c.Chordal, err = r.json.Bool()
		case "order":
			c.Order, err = r.jsonVertices()
		case "cycle":
			c.Cycle, err = r.jsonVertices()
		default:
			err = r.json.Skip()
		}
		return err
	},
	readText:  (*Reader).textChordality,
	writeJSON: writer.jsonChordality,
	writeText: writer.textChordality,
}

func (r *Reader) textChordality(c *spec.Chordality) error {
	line, _ := r.text.NextContent()
	verdict, rest := source.CutWord(line)
	switch word := strings.ToLower(string(verdict)); {
	case !source.IsEmpty(rest) || word != "yes" && word != "true" && word != "no" && word != "false":
		return r.text.Errorf("expected YES or NO on a line of its own, but found %s", source.Quote(line))
	case word == "yes" || word == "true":
		c.Chordal = true
		return r.textVertices(&c.Order)
	}
	var lines [][]spec.Vertex
	if err := r.textGroups(&lines); err != nil {
		return err
	}
	// Library Checker has the cycle's length on a line before it.
	if len(lines) == 2 && len(lines[0]) == 1 && len(lines[1]) > 1 {
		if length := r.in.Names.Display(lines[0][0]); length != strconv.Itoa(len(lines[1])) {
			return r.text.Errorf("the cycle has %d vertices, but its length is given as %s", len(lines[1]), length)
		}
		lines = lines[1:]
	}
	for _, line := range lines {
		c.Cycle = append(c.Cycle, line...)
	}
	return nil
}

func (w writer) jsonChordality(c spec.Chordality) {
	w.WriteString(strconv.FormatBool(c.Chordal))
	if c.Order != nil {
		w.member("order")
		w.jsonVertices(c.Order)
	}
	if c.Cycle != nil {
		w.member("cycle")
		w.jsonVertices(c.Cycle)
	}
}

func (w writer) textChordality(c spec.Chordality) {
	verdict, proof := "YES\n", c.Order
	if !c.Chordal {
		verdict, proof = "NO\n", c.Cycle
	}
	w.WriteString(verdict)
	if len(proof) == 0 {
		return
	}
	if !c.Chordal && w.forJudge() {
		w.integer(len(proof))
		w.WriteByte('\n')
	}
	w.line(proof...)
}
