package literal

import (
	"bytes"
	"slices"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// A type's name is left out only if it has one of these stems. Other calls, such as range(0, 3) and Err(2),
// do not stand for their arguments.
var (
	collectionStems = []string{"list", "set", "seq", "vec", "array", "map", "dict", "tuple", "queue", "deque", "stack"}
	otherStems      = []string{"int", "float", "long", "str", "num", "bool", "char", "some", "option", "index",
		"indices",
		"node", "vertex", "vertices", "edge", "arc", "link", "pair", "entry", "tensor", "matrix", "view", "bridge",
		"component", "block", "cycle", "path", "tree", "forest", "answer", "result"}
	shortNames   = []string{"c", "ok", "id", "any"}
	failureStems = []string{"err", "exception", "fail", "warning", "print"}
)

func nameHas(name []byte, stems ...string) bool {
	if len(name) == 0 {
		return false
	}
	lower := strings.ToLower(string(name))
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(lower, stem) })
}

func isTypeName(name []byte) bool {
	return (nameHas(name, collectionStems...) || nameHas(name, otherStems...) || isOneOf(name, shortNames)) &&
		!nameHas(name, failureStems...)
}

// afterTypeName matches, up to the bracket that opens the value: Julia's parameters, as in Dict{Int, Int}(;
// JavaScript's length, as in Set(2) {; or nothing.
var afterTypeName = source.NewPattern(`^(\{[A-Z][\w{}., ]*\}|\(\d+\) )?[(\[{]`)

// openTyped opens the list that follows a type's name, if the word is one.
func (p *parser) openTyped(word []byte) (isType bool, err error) {
	if len(p.rest) < 2 {
		return false, nil
	}
	length := 1
	switch next := p.rest[0]; {
	case next == '{' || next == '(' && word[0]-'A' < 26:
		length = len(afterTypeName.Find(p.rest[:min(len(p.rest), 200)])[0])
		if next == '(' && !nameHas(word, "set", "map", "array") {
			length = 1
		}
	case next == '(' || next == '[':
	case hasPrefix(p.rest, " {") && word[0]-'A' < 26 && isTypeName(word):
		length = 2 // Rust and JavaScript print Edge { u: 0, v: 1 }.
	default:
		return false, nil
	}
	if !isTypeName(word) && p.skipped == 0 {
		return true, p.errorAt(p.line, "%s is not a known kind of list, tuple, set or map",
			source.Quote(string(word)+string(p.rest[:1])))
	}
	bracket := p.rest[length-1]
	p.rest = p.rest[length:]
	return true, p.openBracket(bracket, word)
}

// decorations say only what type the next value has, in Python, Haskell, OCaml, Ruby and Julia.
var decorations = []string{"<class 'list'>,", "<class 'set'>,", "<class 'int'>,", "<class 'dict'>,",
	"fromList ", "Just ", "Some ", "#<Set:", "Edge ", noBreakSpace}

// sigils stand before a bracket or a quote, in Clojure, Elixir, Go, Lisp and Python, or after an OCaml array.
var sigils = []string{"#{", "#(", "%{", "&{", "&[", "b'", "u'", "|]"}

func (p *parser) skipDecoration() bool {
	if slices.ContainsFunc(decorations, p.skip) {
		return true
	}
	if slices.ContainsFunc(sigils, func(sigil string) bool { return hasPrefix(p.rest, sigil) }) {
		p.rest = p.rest[1:]
		return true
	}
	return false
}

var goType = source.NewPattern(`^(\[\d*\]|map\[[\w.]+\]|\*)+(struct \{[^{}]*\}|interface \{\}|[A-Za-z][\w.]*)[{(]`)

// skipGoType passes over the type in [][2]int{…} and map[int]int{…}.
func (p *parser) skipGoType() bool {
	if p.rest[0] == '[' {
		after := bytes.TrimLeft(p.rest[1:min(len(p.rest), 8)], "0123456789")
		if len(after) < 2 || after[0] != ']' || after[1] != '[' && endsWord[after[1]] {
			return false
		}
	} else if !hasPrefix(p.rest, "map[") {
		return false
	}
	match := goType.Find(p.rest[:min(len(p.rest), 200)])
	if match == nil {
		return false
	}
	p.rest = p.rest[len(match[0])-1:]
	if p.skip("(nil)") && p.skipped == 0 {
		p.push(p.addCompound(List, '[', p.line, nil))
	}
	return true
}

var (
	// settings are the arguments that say how an array is stored.
	settings = []string{"dtype", "shape", "maxlen", "device"}
	// emptyVectors are how R prints a vector of length 0, as in integer(0).
	emptyVectors = []string{"integer", "numeric", "character"}
)

// construct makes the value of a list that has just closed.
func (p *parser) construct(list openList, items []Value) Value {
	if list.name == nil {
		return p.addCompound(List, list.bracket, list.line, items)
	}
	items = slices.DeleteFunc(items, func(v Value) bool {
		return p.Kind(v) == Entry &&
			isOneOf(p.Text(p.Items(v)[0]), settings)
	})
	isCollection := nameHas(list.name, collectionStems...) || string(list.name) == "c"
	switch isCall := list.bracket == '(' || string(list.name) == "Optional"; {
	case !isCall || len(items) != 1:
	case items[0] == 0 && isOneOf(list.name, emptyVectors):
		items = nil
	case !isCollection || p.Bracket(items[0]) == '[' || p.Bracket(items[0]) == '{':
		return items[0]
	}
	return p.addCompound(List, list.bracket, list.line, items)
}
