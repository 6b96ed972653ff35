package kinds

import (
	"errors"
	"iter"
	"slices"

	"github.com/lockstep/lockstep/corpus"
	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/problem"
	"github.com/lockstep/lockstep/spec"
)

// Lists hold one linked list or several.
var Lists = withCodec(Kind[spec.List]{
	Kind: problem.Kind[spec.List]{
		Draw:       func(s problem.Source, most int) spec.List { return Source(s).List(most) },
		Size:       func(l spec.List) (n, m int) { return len(l), max(0, len(l)-1) },
		Validate:   spec.List.Validate,
		Small:      func(_ problem.Source, n int) iter.Seq[spec.List] { return corpus.Lists(n) },
		Varied:     variedList,
		Large:      large(listLandmarks, largeList),
		Shrink:     through(forestMoves, listAsForest, forestAsList),
		Narrowings: narrowings(unchanged, oneList),
		Clone:      slices.Clone[spec.List],
		Text:       problem.Text[spec.List]{Help: listHelp, Write: listText},
		Picture:    func(l spec.List) problem.Picture { return linksPicture(l) },
		Nouns:      problem.Nouns{Inputs: "lists", N: [2]string{"element", "elements"}, M: [2]string{"link", "links"}},
	},
	File: File[spec.List]{
		Parts:    Parts{Links: true},
		Assemble: assembleList,
		Accept:   spec.List.Validate,
		Request:  func(l spec.List) spec.Request { return spec.Request{Next: append(spec.List{}, l...)} },
	},
	Example: spec.List{2, 1, 3, 1},
	Member: func(family string, n int) (spec.List, error) {
		member, err := generate(family, n)
		return member.Next, err
	},
})

var (
	listFamilies  = []string{"list", "list", "sequential-list", "bit-reversed-list", "ternary-list"}
	listLandmarks = []landmark{
		{shape: "sequential-list", n: largest},
		{shape: "list", n: largest},
		{shape: backwardList},
		{shape: "bit-reversed-list"},
		{shape: "round-robin-list"},
	}
)

const listHelp = "a line with N, then a line with each element's successor; the last points at itself"

func listText(l spec.List) []byte { return AppendLine(AppendLine(nil, len(l)), l...) }

func variedList(choose problem.Source, most int) spec.List {
	s := Source(choose)
	n := s.size(most)
	return s.randomMember(Pick(s, listFamilies), corpus.Params{N: n}).Next
}

const backwardList = "backward list"

func largeList(s Source, l landmark) spec.List {
	if l.shape == backwardList {
		return append(spec.List{0}, identity(l.n-1)...)
	}
	return s.randomMember(l.shape, corpus.Params{N: l.n}).Next
}

func oneList(k problem.Kind[spec.List]) problem.Kind[spec.List] {
	return k.Where(func(l spec.List) bool { return len(rootsOf(spec.Forest(l))) == 1 }, nil)
}

// A list shrinks as a forest does, with its successors for parents.
func listAsForest(l spec.List) queries { return queries{Parent: spec.Forest(l)} }

func forestAsList(q queries) spec.List {
	for _, last := range rootsOf(q.Parent) {
		q.Parent[last] = last
	}
	return spec.List(q.Parent)
}

func assembleList(in *format.Input, _ func(string)) (spec.List, error) {
	if in.Next == nil {
		return nil, errors.New(`a list is needed: a request with "next", or one successor a line`)
	}
	return in.Next, nil
}
