package answer

import (
	"slices"

	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// The answers that are sets of vertices. Components also serves for
// 2-edge-connected ones.
var (
	Components = groupList("components")
	Blocks     = groupList("blocks")
)

func groupList(key string) Codec[[][]spec.Vertex] {
	return Codec[[][]spec.Vertex]{
		keys:       []string{key},
		readMember: only(key, (*Reader).jsonGroups),
		readText:   (*Reader).textOrJudgeGroups,
		writeJSON:  writer.jsonGroups,
		writeText:  writer.textOrJudgeGroups,
	}
}

// textOrJudgeGroups also takes, for Library Checker's input, its output: the
// number of groups, then each one's size and vertices.
func (r *Reader) textOrJudgeGroups(groups *[][]spec.Vertex) error {
	if err := r.textGroups(groups); err != nil || !isJudgeInput(r.in) || len(*groups) == 0 {
		return err
	}
	lines, n := *groups, r.in.Names.Len()
	number := func(v spec.Vertex) int {
		value, _ := source.Integer(r.in.Names.Append(nil, v))
		return int(value)
	}
	judgeShaped := len(lines[0]) == 1 && number(lines[0][0]) == len(lines)-1 &&
		!slices.ContainsFunc(lines[1:], func(line []spec.Vertex) bool { return number(line[0]) != len(line)-1 })
	// The judge's output lists every vertex after the sizes. Plain text that
	// starts with a lone vertex lists it nowhere else.
	lone := lines[0][0]
	plainFits := len(lines[0]) > 1 || int(lone) < n && !slices.ContainsFunc(lines[1:], func(line []spec.Vertex) bool { return slices.Contains(line, lone) })
	switch {
	case judgeShaped && !(plainFits && !slices.Contains(listed(n, lines), false)):
		*groups = lines[1:]
		for i, line := range *groups {
			(*groups)[i] = line[1:]
		}
	case judgeShaped || !plainFits:
		r.text.NoteAt(1, "the answer does not fit Library Checker's output (a count, then each group's size and vertices), so each line is read as a group")
	}
	return nil
}

func listed(n int, groups [][]spec.Vertex) []bool {
	is := make([]bool, n)
	for _, group := range groups {
		for _, v := range group {
			if v >= 0 && int(v) < n {
				is[v] = true
			}
		}
	}
	return is
}

// textOrJudgeGroups adds, for Library Checker, the isolated vertices as blocks.
func (w writer) textOrJudgeGroups(groups [][]spec.Vertex) {
	if !w.forJudge() {
		w.textGroups(groups)
		return
	}
	groups = slices.Clip(groups)
	for v, is := range listed(w.in.Names.Len(), groups) {
		if !is {
			groups = append(groups, []spec.Vertex{spec.Vertex(v)})
		}
	}
	w.integer(len(groups))
	w.WriteByte('\n')
	for _, group := range groups {
		w.integer(len(group))
		w.WriteByte(' ')
		w.line(group...)
	}
}
