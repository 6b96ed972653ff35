package format

import "slices"

// dotMentions lists vertices as they are named. Each opening of a subgraph is a run of the list.
type dotMentions struct {
	list []dotMention
	// latest has, for each vertex, the length of the list after its last mention.
	latest map[code]int
}

type dotMention struct {
	vertex code
	// previous is the index of the vertex's mention before this one, or −1.
	previous int
}

func (m *dotMentions) add(vertices []code) {
	if m.latest == nil {
		m.latest = map[code]int{}
	}
	for _, v := range vertices {
		m.list = append(m.list, dotMention{v, m.latest[v] - 1})
		m.latest[v] = len(m.list)
	}
}

// A dotSubgraph may be opened many times. Its members are worked out only when an edge needs
// them, and each run is looked at once.
type dotSubgraph struct {
	mentions *dotMentions
	openings int
	defaults []edgeAttribute
	// runs leaves out the empty ones.
	runs [][2]int
	// members are in the order of their coming, and sizes counts them after each run seen so far.
	members  []code
	sizes    []int
	isMember map[code]bool
}

// close ends an opening, and returns the subgraph as it now stands.
func (s *dotSubgraph) close(start int) *dotSide {
	s.openings++
	if end := len(s.mentions.list); start < end {
		s.runs = append(s.runs, [2]int{start, end})
	}
	return &dotSide{subgraph: s, runs: len(s.runs)}
}

// membersAfter returns the members that the first runs name. There must be at least one.
func (s *dotSubgraph) membersAfter(runs int) []code {
	if s.isMember == nil {
		s.isMember = map[code]bool{}
	}
	for len(s.sizes) < runs {
		run := s.runs[len(s.sizes)]
		for _, mention := range s.mentions.list[run[0]:run[1]] {
			// The first test spares the map, as each level of nesting passes over the same mentions.
			if mention.previous < run[0] && !s.isMember[mention.vertex] {
				s.isMember[mention.vertex] = true
				s.members = append(s.members, mention.vertex)
			}
		}
		s.sizes = append(s.sizes, len(s.members))
	}
	return s.members[:s.sizes[runs-1]]
}

// A dotSide is one side of an edge operator: some nodes, or a subgraph as it was after some runs.
type dotSide struct {
	nodes    []code
	subgraph *dotSubgraph
	runs     int
}

func (s *dotSide) isEmpty() bool { return len(s.nodes) == 0 && s.runs == 0 }

func (s *dotSide) isReopened() bool { return s.subgraph != nil && s.subgraph.openings > 1 }

// vertices returns them in the order that their edges take.
func (s *dotSide) vertices() []code {
	if s.subgraph == nil {
		return s.nodes
	}
	return slices.Sorted(slices.Values(s.subgraph.membersAfter(s.runs)))
}
