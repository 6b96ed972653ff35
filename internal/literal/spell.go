package literal

import "strings"

// Spell writes a value as Python would, with every list in brackets as a tuple. So ["a",1] and ('a', 1)
// have one spelling. It is meant for names and messages, and abridges what is long or deep.
func (d *Document) Spell(v Value) string {
	var out strings.Builder
	d.spell(&out, v, 0)
	return out.String()
}

func (d *Document) spell(out *strings.Builder, v Value, depth int) {
	const mostLevels, mostBytes = 8, 1000
	open, between, shut := "(", ", ", ")"
	switch kind := d.Kind(v); {
	case depth > mostLevels:
		out.WriteString("…")
		return
	case kind == String && depth > 0:
		out.WriteString("'" + string(d.Text(v)) + "'")
		return
	case kind == Word || kind == String:
		out.Write(d.Text(v))
		return
	case kind == Entry:
		open, between, shut = "", ": ", ""
	case kind == Chain:
		open, between, shut = "", " -> ", ""
	case d.Bracket(v) == Unbracketed:
		open, between, shut = "", " ", ""
	case len(d.Items(v)) == 1:
		shut = ",)"
	}
	out.WriteString(open)
	for i, item := range d.Items(v) {
		if i > 0 {
			out.WriteString(between)
		}
		if out.Len() > mostBytes {
			out.WriteString("…")
			break
		}
		d.spell(out, item, depth+1)
	}
	out.WriteString(shut)
}
