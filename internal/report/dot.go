package report

import (
	"fmt"
	"io"
	"strings"
)

// Graphviz reads escapes and entities in a label.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

// WriteDOT writes the picture for Graphviz. Names are only ever labels.
func (p Page) WriteDOT(w io.Writer) error {
	var text strings.Builder
	keyword, operator := "graph", "--"
	if p.scene != nil && p.scene.directed {
		keyword, operator = "digraph", "->"
	}
	fmt.Fprintf(&text, "%s lockstep {\n  label=\"%s\";\n", keyword, dotEscapes.Replace(p.Headline))
	if s := p.scene; s != nil {
		for i, n := range s.Nodes {
			fmt.Fprintf(&text, "  n%d [label=\"%s\"%s];\n", i, dotEscapes.Replace(n.Name), n.dotAttributes())
		}
		for _, l := range s.Links {
			stroke := l.stroke()
			if l.onPath {
				stroke.Colour = pathGold + ":" + stroke.Colour + ":" + pathGold
			}
			fmt.Fprintf(&text, "  n%d %s n%d [class=%q, color=%q, penwidth=%v, style=%s, label=%q];\n",
				l.ends[0], operator, l.ends[1], stroke.Class, stroke.Colour, stroke.Width, stroke.dotStyle, l.label)
		}
	}
	_, err := io.WriteString(w, text.String()+"}\n")
	return err
}

func (n *node) dotAttributes() (attributes string) {
	if n.IsRoot {
		attributes += `, peripheries=2, color="` + rootGreen + `"`
	}
	if n.IsCut {
		attributes += `, shape=box, style=filled, fillcolor="` + pathGold + `"`
	}
	if n.Fault {
		attributes += `, penwidth=3, color="` + faultRed + `"`
	}
	return attributes
}
