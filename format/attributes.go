package format

import (
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/literal"
	"github.com/lockstep/lockstep/internal/source"
)

// weightNames are the columns and attributes that hold weights unless --weight names another.
var weightNames = []string{"weight", "weights", "length", "cost", "distance", "value"}

// idNames are attributes that no advice should offer as weights.
var idNames = []string{"id", "key", "source", "target", "from", "to"}

// An edgeAttribute is one that may be an edge's weight.
type edgeAttribute struct {
	name, value string
}

// An attributeChoice finds the weight among the attributes of one edge after another.
type attributeChoice struct {
	offered []edgeAttribute
	// chosen is the name that the first edge has its weight under.
	chosen string
	// passedOver has a few names of other attributes, for advice.
	passedOver []string
}

func (o Options) mayBeWeight(attribute string) bool {
	if o.Weight != "" {
		return strings.EqualFold(attribute, o.Weight)
	}
	return slices.Contains(weightNames, strings.ToLower(attribute))
}

// wants reports whether an attribute may be the weight, and remembers it if not.
func (w *weightList) wants(name string) bool {
	if w == nil {
		return false
	}
	if w.r.options.mayBeWeight(name) {
		return true
	}
	const mostNames = 6
	if len(w.passedOver) < mostNames && !slices.Contains(w.passedOver, name) && !slices.Contains(idNames, name) {
		w.passedOver = append(w.passedOver, name)
	}
	return false
}

// offer hears of an attribute of the edge that is being read.
func (w *weightList) offer(name string, value []byte) {
	if w.wants(name) {
		w.offered = append(w.offered, edgeAttribute{strings.ToLower(name), string(value)})
	}
}

func (w *weightList) forgetOffers() {
	if w != nil {
		w.offered = w.offered[:0]
	}
}

// offerMap offers the entries of a printed map.
func (w *weightList) offerMap(d *literal.Document, attributes literal.Value) {
	if w == nil || !d.IsMap(attributes) {
		return
	}
	for _, entry := range d.Items(attributes) {
		key, value := d.Items(entry)[0], d.Items(entry)[1]
		w.offer(string(d.Text(key)), printedText(d, value))
	}
}

func printedText(d *literal.Document, v literal.Value) []byte {
	if d.IsAtom(v) {
		return d.Text(v)
	}
	return []byte(d.Spell(v))
}

// addDict reads the next weight from attributes as NetworkX writes them: {'weight': 2}.
func (w *weightList) addDict(text []byte) error {
	if w == nil {
		return nil
	}
	d, err := literal.Parse(text, literal.Options{Limits: w.r.Limits})
	if err != nil || len(d.Rows) != 1 {
		return w.errorf("expected attributes such as {'weight': 2}, but found %s", source.Quote(text))
	}
	w.offerMap(d, d.Rows[0])
	return w.addOffered()
}

// addOffered reads the next weight from the attributes offered, or from defaults that they do not override.
// Several may hold it if they agree.
func (w *weightList) addOffered(defaults ...edgeAttribute) error {
	if w == nil {
		return nil
	}
	offered := w.offered
	for _, fallback := range defaults {
		if !slices.ContainsFunc(offered, func(a edgeAttribute) bool { return a.name == fallback.name }) {
			offered = append(offered, fallback)
		}
	}
	w.offered, w.r.choseWeight = offered[:0], true
	if len(offered) == 0 {
		return w.missing(w.advice())
	}
	first := offered[0]
	if w.chosen == "" {
		w.chosen = first.name
	}
	for _, other := range offered[1:] {
		switch {
		case areSameWeight(first.value, other.value):
		case first.name == other.name:
			return w.errorf("edge %d has two values for %s", w.Len()+1, source.Quote(first.name))
		default:
			return w.errorf(twoPlaces, source.Quote(first.name), source.Quote(other.name))
		}
	}
	if !slices.ContainsFunc(offered, func(a edgeAttribute) bool { return a.name == w.chosen }) {
		return w.errorf(twoPlaces, source.Quote(w.chosen), source.Quote(first.name))
	}
	return w.add([]byte(strings.TrimSpace(first.value)))
}

const twoPlaces = "both %s and %s could hold the weights; --weight says which"

func areSameWeight(a, b string) bool {
	x, xErr := parseWeight([]byte(a))
	y, yErr := parseWeight([]byte(b))
	return xErr == nil && yErr == nil && x.integer == y.integer && x.float == y.float
}

func (w *weightList) advice() (advice string) {
	if wanted := w.r.options.Weight; wanted != "" {
		advice = ", since it has no attribute " + source.Quote(wanted)
	}
	if len(w.passedOver) == 0 || w.Len() > 0 {
		return advice
	}
	return advice + "; --weight names the attribute that holds it, such as " + quoteAll(w.passedOver)
}

func quoteAll(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = source.Quote(name)
	}
	return strings.Join(quoted, " or ")
}

// withAttribute returns a copy of some attributes that has one more, in place of any of the same name.
func withAttribute(attributes []edgeAttribute, name, value string) []edgeAttribute {
	name = strings.ToLower(name)
	others := slices.DeleteFunc(slices.Clone(attributes), func(a edgeAttribute) bool { return a.name == name })
	return append(others, edgeAttribute{name, value})
}
