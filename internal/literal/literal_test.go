package literal

import (
	"errors"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/source"
)

func spellRows(d *Document, err error) string {
	if err != nil {
		return err.Error()
	}
	var rows []string
	for _, row := range d.Rows {
		rows = append(rows, d.Spell(row))
	}
	return strings.Join(rows, " / ")
}

func TestWhatLanguagesPrint(t *testing.T) {
	for want, texts := range map[string][]string{
		"((0, 1), (1, 2))": {
			"[(0, 1), (1, 2)]", "{(0,1),(1,2)}", "[[0 1]\n [1 2]]", "[{0 1} {1 2}]", "((0 1) (1 2))",
			"{{0, 1}, {1, 2}}",
			"array([[0, 1],\n       [1, 2]], dtype=int32)", "EdgeList[(0, 1), (1, 2)]", "List((0,1), (1,2))",
			"[(np.int64(0), np.int64(1)), (np.int64(1), np.int64(2))]",
			"[(NodeIndex(0), NodeIndex(1)), (NodeIndex(1), NodeIndex(2))]",
			"[][2]int{[2]int{0, 1}, [2]int{1, 2}}", "[\n    (\n        0,\n        1,\n    ),\n    (1, 2),\n]",
			"[(0, 1); (1, 2)]",
			"fromList [(0,1),(1,2)]", "Tuple{Int64, Int64}[(0, 1), (1, 2)]", "[frozenset({0, 1}), frozenset({1, 2})]",
			"Out[3]: [(0, 1), (1, 2)]", ">>> list(nx.bridges(G))\n[(0, 1), (1, 2)]\n", "list(c(0, 1), c(1, 2))",
		},
		"(1, 2)": {"Set(2) { 1, 2 }", "#<Set: {1, 2}>", "#{1 2}", "[|1; 2|]", "Int32Array(2) [ 1, 2 ]", "Set([1, 2])",
			"(2) [1, 2]",
			"[Some(1), Optional[2]]", "[Just 1,Just 2]", "MapSet.new([1, 2])", "dict_keys([1, 2])", "=> [1, 2]",
			"&{1 2}"},
		"(1: 0, 2: 1)": {"{1: 0, 2: 1}", "{1=0, 2=1}", "map[1:0 2:1]", "Map(2) { 1 => 0, 2 => 1 }",
			"Map(1 -> 0, 2 -> 1)", "%{1 => 0, 2 => 1}",
			"Dict{Int64, Int64}(1 => 0, 2 => 1)", "[1: 0, 2: 1]", "map[int]int{1:0, 2:1}",
			"defaultdict(<class 'int'>, {1: 0, 2: 1})"},
		"()": {"[]", "set()", "Int64[]", "integer(0)", "[]int(nil)", "map[]", "[:]",
			"array([], dtype=int64)"},
		"((5,),)": {"[[5]]", "List(List(5))", "[(5,)]"},
		"('a b', 'é\n😀')": {`['a b', 'é\n😀']`, `["a b","\u00e9\n\ud83d\ude00"]`,
			`(u'a b', "\u{e9}\x0a\U0001f600")`},
		"(a, b)":                   {"[:a, :b]", "[a b]"},
		"(0 1, 1 2)":               {"[0 1; 1 2]", "{0 1, 1 2}", "[0, 1; 1, 2]"},
		"0 -> 1 -> 2":              {"0 -> 1 -> 2", "0--1--2", "0→1→2", "0 - 1 - 2"},
		"Block 1: 0 1 2 / 3: ":     {"Block 1: 0, 1, 2\n3:"},
		"((u: 0, v: 1),)":          {"[Edge { u: 0, v: 1 }]", "[Edge[u=0, v=1]]", "[{u:0 v:1}]"},
		"(New York: Los Angeles,)": {"{New York=Los Angeles}"},
		"1 2 3 / 4":                {"[[1]]\n[1] 1 2\n[3] 3\n\n[[2]]\n+ 1/5 vertex, from 1a2b:\n[1] 4\n", "1,2,3,\n4"},
		"0 1 / 1 2": {"     [,1] [,2]\n[1,]    0    1\n[2,]    1    2\n",
			"2×2 Matrix{Int64}:\n 0  1\n 1  2\n"},
		"a-b -1 1e-5 007 O'Brien":   {"a-b -1 1e-5 007 O'Brien"},
		"(0, 0) (0, 1) / 1: 0 2: 1": {"(0, 0) (0, 1)\n1:0 2:1"},
	} {
		for _, text := range texts {
			if got := spellRows(Parse(WithoutConsole([]byte(text)), Options{})); got != want {
				t.Errorf("%q\n got %s\nwant %s", text, got, want)
			}
		}
	}
}

func TestWhatIsNoValueIsAnError(t *testing.T) {
	for text, want := range map[string]string{
		"[0, 1, ..., 9]":         "f:1: \"...\" shows that the list was abridged",
		"1\n[0,\n1":              "f:2: the '[' on this line is never closed",
		"(0,\n1]":                "f:2: this ']' does not close the '(' of line 1",
		"0)":                     "closes nothing",
		"[0,,1]":                 "a value is missing",
		"['a]":                   "never closed",
		"0 ->":                   "between two values",
		"{1:}":                   "its value is missing",
		"range(0, 3)":            "not a known kind",
		"Err(2)":                 "not a known kind",
		"IndexError(2)":          "not a known kind",
		strings.Repeat("[", 1e6): "--limit nesting=N",
	} {
		if got := spellRows(Parse([]byte(text), Options{Name: "f"})); !strings.Contains(got, want) {
			t.Errorf("%.20q: got %s, want %s", text, got, want)
		}
	}
}

func TestHyphensJoinOnRequest(t *testing.T) {
	if got := spellRows(Parse([]byte("a-b 0-1-2 -1"), Options{Hyphens: true})); got != "a -> b 0 -> 1 -> 2 -1" {
		t.Error(got)
	}
}

func TestOnlyAnUnwantedEntryMayPassTheBound(t *testing.T) {
	options := Options{Most: 50, MaySkip: func(key []byte) bool { return string(key) == "log" }}
	long := "[" + strings.Repeat(`[1,"]"],`, 100) + "0]"
	if got := spellRows(Parse([]byte(`{"log":`+long+`,"tree":[1]}`), options)); got != "('log': (), 'tree': (1,))" {
		t.Error(got)
	}
	if _, err := Parse([]byte(`{"tree":`+long+`}`), options); !errors.Is(err, ErrTooLong) {
		t.Error(err)
	}
	if _, err := Split([]byte(strings.Repeat("0 ", 100)+"\n"), source.Blanks, options); !errors.Is(err, ErrTooLong) {
		t.Error(err)
	}
}

func TestTables(t *testing.T) {
	for _, c := range []struct {
		text      string
		separator byte
		want      string
	}{
		{"0 1\n\n f(x)\t\"a \\\"b\"  \n7", source.Blanks, `0 1 / f(x) 'a "b' / 7`},
		{"a b {'w': 1, 'c': 2}\n", source.Blanks, "a b ()"},
		{"0,1\n\"a,\nb\", c d,,\n,,\n", ',', "0 1 / a,\nb c d"},
		{" a b \n1 2\n", WholeLines, "a b / 1 2"},
		{"0 1\n\"a\n", source.Blanks, ":2: a double quote on this line is never closed"},
	} {
		if got := spellRows(Split([]byte(c.text), c.separator, Options{})); got != c.want {
			t.Errorf("%q: got %s, want %s", c.text, got, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("Out[1]: {'a': [np.int64(1), (2,)], b => Set(1) { 3 -> 4; 5 }}\n[1] []int{1}")
	f.Fuzz(func(t *testing.T, text string) {
		options := Options{Name: "f", Most: 30, Hyphens: len(text)%2 == 0, MaySkip: func([]byte) bool { return true }}
		d, err := Parse(WithoutConsole([]byte(text)), options)
		if located := (*source.Error)(nil); err != nil && !errors.Is(err, ErrTooLong) && !errors.As(err, &located) {
			t.Fatalf("the error names no line: %v", err)
		}
		spellRows(d, nil)
	})
}
