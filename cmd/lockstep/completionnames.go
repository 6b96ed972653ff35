package main

import (
	"cmp"
	"slices"

	"github.com/alecthomas/kong"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/internal/sweep"
)

// namesFor returns the names that a flag or an argument takes, if it takes names.
func (l *typedLine) namesFor(v *kong.Value) (choices []choice) {
	add := func(help string, words ...string) {
		for _, word := range words {
			if !slices.ContainsFunc(choices, func(c choice) bool { return c.word == word }) {
				choices = append(choices, choice{word, help})
			}
		}
	}
	switch {
	case v.Enum != "":
		add("", v.EnumSlice()...)
	case v.Name == "format":
		add("", format.Formats()...)
	case v.Name == "names":
		add("", "ids", "labels", "positions")
	case v.Name == "limit":
		for _, limit := range source.LimitNames() {
			add("", limit+"=")
		}
	case v.Name == "family":
		for _, family := range corpus.Families() {
			add(family.Summary, family.Name)
		}
	case v.Name == "problem" && l.command.Name == "bounds":
		for _, study := range sweep.Studies() {
			add("", study.Problem)
		}
	case v.Name == "problem":
		for _, p := range catalog.Problems {
			add(p.Describe().Summary, p.Describe().Name)
		}
	default:
		for _, p := range l.problems() {
			l.namesOfProblem(p.Describe(), v.Name, add)
		}
	}
	return choices
}

// problems has the one that is named, or else all.
func (l *typedLine) problems() []catalog.Problem {
	if named, err := catalog.Named(l.given["problem"]); err == nil {
		return []catalog.Problem{named}
	}
	return catalog.Problems
}

func (l *typedLine) namesOfProblem(d catalog.Description, flag string, add func(help string, words ...string)) {
	switch flag {
	case "inputs":
		add("", d.Narrowings...)
	case "answer-format":
		add("", d.AnswerForms...)
	case "algorithm":
		machine := cmp.Or(l.given["on"], catalog.Sequential)
		for _, a := range d.Algorithms {
			if a.Machine == machine || a.Machine == catalog.CGM && machine == onMPI {
				add(a.Summary, a.Name)
			}
		}
	case "on":
		if l.command.Name == "check" {
			add("", checkingMachines(d)...)
			return
		}
		for _, a := range d.Algorithms {
			if add("", a.Machine); a.Machine == catalog.CGM {
				add("", onMPI)
			}
		}
	}
}
