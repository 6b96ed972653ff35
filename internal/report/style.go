package report

// The colours are Okabe and Ito's, which stay apart for colour-blind readers.
// Each also comes with a shape, a dash or a label.
const (
	ink, faint         = "#222222", "#8a8a8a"
	faultRed, pathGold = "#D55E00", "#F0D060"
	rootGreen          = "#009E73"
)

var palette = []string{"#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#7F5FBF"}

// A stroke is how a link is drawn, on the page and by Graphviz.
type stroke struct {
	Class, Colour string
	Width         float64
	// Dash is SVG's pattern, and dotStyle the nearest that Graphviz has.
	Dash, dotStyle string
	// Meaning is for the legend.
	Meaning string
}

var strokes = map[string]stroke{
	"plain":   {"plain", faint, 1.5, "none", "solid", ""},
	"tree":    {"tree", ink, 2.5, "none", "solid", "tree edge"},
	"other":   {"other", faint, 1.3, "5 4", "dashed", "other edge"},
	"bridge":  {"bridge", ink, 5.5, "none", "bold", "bridge"},
	"absent":  {"absent", faultRed, 3, "2 5", "dotted", "not in the graph"},
	"claimed": {"claimed", "#0072B2", 2.5, "7 3", "dashed", "link of the answer"},
	"elided":  {"elided", ink, 2.5, "2 5", "dotted", "more of the path"},
}

func (l *link) stroke() stroke {
	s := strokes[l.role]
	if l.fault && l.role != "absent" {
		s.Class, s.Colour, s.Width, s.Meaning = s.Class+" fault", faultRed, 4.5, "edge of the witness"
		if s.Dash != "none" {
			s.Dash = "10 5"
		}
	} else if l.block > 0 {
		s.Class, s.Colour, s.Width = "block", palette[(l.block-1)%len(palette)], 2.2
		s.Meaning = "edge of block B1, B2, …"
	}
	return s
}
