package answer

import (
	"cmp"
	"strconv"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// Value is a number, or null.
var Value = Codec[spec.Value]{
	keys:       []string{"value"},
	readMember: only("value", (*Reader).jsonValue),
	readText:   (*Reader).textValue,
	writeJSON:  writer.value,
	writeText: func(w writer, v spec.Value) {
		w.value(v)
		w.WriteByte('\n')
	},
}

func (r *Reader) jsonValue() (spec.Value, error) {
	if r.json.Peek() == 'n' {
		return spec.Value{}, r.json.Skip()
	}
	residue, err := r.json.Integer()
	return spec.Value{Defined: true, Residue: residue}, err
}

func (r *Reader) textValue(v *spec.Value) (err error) {
	if r.saysNone() {
		return nil
	}
	line, _ := r.text.NextContent()
	word, rest := source.CutWord(line)
	v.Defined = true
	v.Residue, err = r.textInteger(word)
	alone := source.IsEmpty(rest)
	if _, more := r.text.NextContent(); more || !alone {
		return cmp.Or(err, r.text.Errorf("expected only one value"))
	}
	return err
}

func (w writer) value(v spec.Value) {
	if v.Defined {
		w.WriteString(strconv.FormatInt(v.Residue, 10))
	} else {
		w.WriteString("null")
	}
}
