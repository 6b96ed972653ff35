package report

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/spec/formula"
)

//go:embed pages.html
var pages string

func render(w io.Writer, name string, data any) error {
	colours := map[string]string{"ink": ink, "fault": faultRed, "path": pathGold, "root": rootGreen}
	colour := func(name string) string { return colours[name] }
	parsed, err := template.New("").Funcs(template.FuncMap{"colour": colour}).Parse(pages)
	if err != nil {
		return err
	}
	return parsed.ExecuteTemplate(w, name, data)
}

// WriteHTML writes the page.
func (p Page) WriteHTML(w io.Writer) error {
	view := struct {
		Page
		Drawing *drawing
		Shares  []int
		Traffic *traffic
	}{Page: p, Drawing: p.scene.draw()}
	if p.Cost != nil {
		for _, phase := range p.Cost.Phases {
			view.Shares = append(view.Shares, formula.Ceil(100*phase.Figures[0], max(1, p.Cost.Gauges[0].Value)))
		}
		view.Traffic = newTraffic(p.Cost.Traffic)
	}
	return render(w, "result", view)
}

// A traffic has a strip for each processor, whose height is its words in each round.
type traffic struct {
	Strips               []strip
	Rounds, Most, Height int
}

type strip struct {
	Name, Path string
	Y          int
}

const (
	mostStrips, stripHeight = 16, 30
	chartWidth              = 800
)

// newTraffic takes the greatest, where there are more processors than strips or more rounds than pixels.
func newTraffic(words [][]int) *traffic {
	if len(words) == 0 || len(words[0]) == 0 {
		return nil
	}
	t := &traffic{Rounds: len(words[0]), Most: max(1, slices.Max(slices.Concat(words...)))}
	perStrip, columns := formula.Ceil(len(words), mostStrips), min(t.Rounds, chartWidth)
	for first := 0; first < len(words); first += perStrip {
		group, tallest := words[first:min(first+perStrip, len(words))], make([]int, columns)
		for _, own := range group {
			for round, h := range own {
				tallest[round*columns/t.Rounds] = max(tallest[round*columns/t.Rounds], h)
			}
		}
		t.Height += stripHeight
		var path strings.Builder
		for column, h := range tallest {
			top := t.Height - formula.Ceil(h*(stripHeight-4), t.Most)
			fmt.Fprintf(&path, "V%dH%d", top, (column+1)*chartWidth/columns)
		}
		name := fmt.Sprint(first)
		if len(group) > 1 {
			name += fmt.Sprint("–", first+len(group)-1)
		}
		t.Strips = append(t.Strips, strip{name, fmt.Sprintf("M0 %d%sV%[1]dZ", t.Height, &path), t.Height})
	}
	return t
}
