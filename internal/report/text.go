package report

import (
	"bufio"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/spec"
)

// Safe writes the characters that could steer a terminal as escapes.
func Safe(text string) string {
	var b strings.Builder
	for _, r := range text {
		if unicode.IsPrint(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		}
	}
	return b.String()
}

// KeyToVertices has a line for each vertex, with the number that a machine knows it by. It is empty if the names are
// those numbers, or are far more than a trace can show.
func KeyToVertices(names *format.Names) string {
	const mostListed = 100_000
	if names.Len() > mostListed {
		return ""
	}
	var key strings.Builder
	isNeeded := false
	for v := range spec.Vertex(names.Len()) {
		name := abridged(Safe(names.Display(v)), longestName)
		isNeeded = isNeeded || name != fmt.Sprint(v)
		fmt.Fprintf(&key, "vertex %d: %s\n", v, name)
	}
	if !isNeeded {
		return ""
	}
	return key.String()
}

// Written returns what a result writes.
func Written(write func(*bufio.Writer)) string {
	var text strings.Builder
	w := bufio.NewWriter(&text)
	write(w)
	w.Flush()
	return text.String()
}

// writeJSON is for values that always encode; the writer's Flush reports its errors.
func writeJSON(w *bufio.Writer, value any) {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
}

func abridged(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

// excerpt keeps some lines, and the start of each.
func excerpt(text string, first, most int) string {
	lines := strings.Split(strings.TrimRight(text, "\r\n"), "\n")
	lines = lines[max(first, 0):]
	if len(lines) > most {
		lines = append(lines[:most], "…")
	}
	for i, line := range lines {
		lines[i] = abridged(strings.TrimSuffix(line, "\r"), 400)
	}
	return strings.Join(lines, "\n")
}

// ShellWords writes a command so that a shell reads the same words.
func ShellWords(words ...string) string {
	plain, quoted := regexp.MustCompile(`^[\w@%+=:,./-]+$`), slices.Clone(words)
	for i, word := range words {
		if !plain.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
