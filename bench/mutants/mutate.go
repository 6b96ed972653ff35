package main

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A mutant is a program with one token changed, or one statement dropped.
type mutant struct {
	// name is as in "lca:8:14:18→17": the problem, the line, the column and the change.
	name, line, source string
}

var (
	token = regexp.MustCompile(`"[^"]*"|\w+|[<>=!+-]=|<<|>>|\S`)
	// A declaration is left as it is, and the head of a block cannot be dropped.
	declaration = regexp.MustCompile(`^\s*($|"""|from |def |nonlocal )`)

	replacements = map[string][]string{
		"<": {"<=", ">", "!="}, "<=": {"<", ">=", "=="}, ">": {">=", "<", "!="}, ">=": {">", "<=", "=="},
		"==": {"!=", "<=", ">="}, "!=": {"==", "<", ">"},
		"+": {"-", "*"}, "-": {"+"}, "*": {"+"}, "+=": {"-=", "="}, "-=": {"+=", "="},
		">>": {"<<"}, "&": {"|"}, "and": {"or"}, "or": {"and"}, "not": {""},
		"min": {"max"}, "max": {"min"}, "True": {"False"}, "False": {"True"}, "continue": {"break"},
		"u": {"v"}, "v": {"u"}, "low": {"order"}, "order": {"low"},
	}
)

func replacementsOf(word, source string) []string {
	if number, err := strconv.Atoi(word); err == nil {
		return []string{strconv.Itoa(number + 1), strconv.Itoa(number - 1)}
	}
	if word == "order" && !strings.Contains(source, "low[") {
		return nil
	}
	return replacements[word]
}

// mutantsOf takes Python with one statement a line.
func mutantsOf(problem, source string) (mutants []mutant) {
	lines := strings.Split(source, "\n")
	for i, line := range lines {
		if declaration.MatchString(line) {
			continue
		}
		add := func(from, to int, text, change string) {
			changed := slices.Clone(lines)
			changed[i] = line[:from] + text + line[to:]
			name := fmt.Sprintf("%s:%d:%d:%s", problem, i+1, from+1, change)
			mutants = append(mutants, mutant{name, strings.TrimSpace(changed[i]), strings.Join(changed, "\n")})
		}
		for _, at := range token.FindAllStringIndex(line, -1) {
			word := line[at[0]:at[1]]
			for _, other := range replacementsOf(word, source) {
				add(at[0], at[1], other, word+"→"+other)
			}
		}
		if !strings.HasSuffix(line, ":") {
			add(len(line)-len(strings.TrimLeft(line, " ")), len(line), "pass", "dropped")
		}
	}
	return mutants
}
