package main

import (
	"slices"
	"strings"
	"testing"
)

func TestEachMutantIsOneChange(t *testing.T) {
	var lines []string
	for _, m := range mutantsOf("p", "def f(u):\n    if x >= 2:\n        return \"u\"\n") {
		lines = append(lines, m.line)
	}
	want := []string{"if x > 2:", "if x <= 2:", "if x == 2:", "if x >= 3:", "if x >= 1:", "pass"}
	if !slices.Equal(lines, want) {
		t.Error(lines)
	}
}

func TestEveryEquivalentIsAMutant(t *testing.T) {
	names := map[string]bool{}
	for _, problem := range problems {
		source, _ := textbook.ReadFile("textbook/" + problem + ".py")
		for _, m := range mutantsOf(problem, string(source)) {
			names[m.name] = true
		}
	}
	for word := range strings.FieldsSeq(equivalent) {
		if strings.Count(word, ":") == 3 && !names[word] {
			t.Errorf("there is no mutant %s", word)
		}
	}
}
