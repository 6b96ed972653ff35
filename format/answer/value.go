package answer

import (
	"strconv"

	"github.com/lockstep/lockstep/spec"
)

// Value is a number, or null.
var Value = Codec[spec.Value]{
	keys:      []string{"value"},
	nouns:     "value",
	forms:     []form[spec.Value]{{"value", (*attempt).value}},
	writeJSON: writer.value,
	writeText: func(w writer, v spec.Value) {
		w.value(v)
		w.WriteByte('\n')
	},
}

func (a *attempt) value() spec.Value {
	row, isOnly := a.only()
	switch {
	case !isOnly:
		a.fail("expected one value, but found %d lines", len(a.rows.values))
	case !a.IsNull(row):
		return spec.Value{Defined: true, Residue: a.integer(row)}
	}
	return spec.Value{}
}

func (w writer) value(v spec.Value) {
	if v.Defined {
		w.WriteString(strconv.FormatInt(v.Residue, 10))
	} else {
		w.WriteString("null")
	}
}
