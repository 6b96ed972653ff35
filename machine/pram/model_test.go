package pram_test

import (
	"errors"
	"fmt"
	"math/rand"
	"slices"
	"testing"

	"github.com/leanovate/gopter"
	"github.com/leanovate/gopter/gen"
	"github.com/leanovate/gopter/prop"

	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
)

const cells, processors = 6, 4

// An access is one instruction of a random program.
type access struct {
	Step, Processor, Cell, Value int
	Write                        bool
}

func accesses(p *gopter.GenParameters) *gopter.GenResult {
	r := rand.New(rand.NewSource(p.Rng.Int63()))
	a := access{Step: r.Intn(3), Processor: r.Intn(processors), Cell: r.Intn(cells), Value: r.Intn(3)}
	a.Write = r.Intn(2) == 0
	return gopter.NewGenResult(a, gopter.NoShrinker)
}

func clash(model pram.Model, a, b access) bool {
	if a.Step != b.Step || a.Cell != b.Cell || a.Write != b.Write {
		return false
	}
	if !a.Write {
		return model == pram.EREW && a.Processor != b.Processor
	}
	return a.Processor != b.Processor && (model <= pram.CREW || model == pram.CommonCRCW && a.Value != b.Value)
}

// withoutOverwritten drops each write that its own processor replaces in the same step.
func withoutOverwritten(program []access) (kept []access) {
	for i, a := range program {
		replaces := func(b access) bool {
			return b.Write && b.Step == a.Step && b.Processor == a.Processor && b.Cell == a.Cell
		}
		if !a.Write || !slices.ContainsFunc(program[i+1:], replaces) {
			kept = append(kept, a)
		}
	}
	return kept
}

// onObviousMachine runs a program on a copy of the memory for each step, and compares all pairs of accesses.
// It stops at the first step with a conflict, which is −1 if there is none.
func onObviousMachine(model pram.Model, order pram.Order, program []access) (memory, seen []int, conflictStep int) {
	memory, seen = make([]int, cells), make([]int, len(program))
	lasting := withoutOverwritten(program)
	for step := range 3 {
		for _, a := range lasting {
			if a.Step == step && slices.ContainsFunc(lasting, func(b access) bool { return clash(model, a, b) }) {
				return nil, nil, step
			}
		}
		before := slices.Clone(memory)
		for turn := range processors {
			if model == pram.PriorityCRCW || order == pram.Reversed {
				turn = processors - 1 - turn
			}
			for i, a := range program {
				if a.Step == step && a.Processor == turn && a.Write {
					memory[a.Cell] = a.Value
				} else if a.Step == step && a.Processor == turn {
					seen[i] = before[a.Cell]
				}
			}
		}
	}
	return memory, seen, -1
}

func onMachine(
	model pram.Model, order pram.Order, stampsLeft uint32, program []access,
) (memory, seen []int, err error) {
	seen = make([]int, len(program))
	_, err = pram.Run(model, pram.Options{Processors: processors, Order: order}, func(m *pram.Machine) {
		m.LeaveStamps(stampsLeft)
		array := pram.NewArray[int](m, "memory", cells)
		for step := range 3 {
			m.Step(processors, func(processor int) {
				for i, a := range program {
					if a.Step == step && a.Processor == processor && a.Write {
						array.Set(a.Cell, a.Value)
					} else if a.Step == step && a.Processor == processor {
						seen[i] = array.Get(a.Cell)
					}
				}
			})
		}
		memory = array.Unload()
	})
	return memory, seen, err
}

func TestTheMachineAgreesWithAnObviousOne(t *testing.T) {
	parameters := gopter.DefaultTestParametersWithSeed(1)
	parameters.MinSuccessfulTests, parameters.MaxSize = testkit.Depth(1000, 50_000), 26
	properties, conflicts := gopter.NewProperties(parameters), map[pram.Model]int{}
	for model := pram.EREW; model <= pram.PriorityCRCW; model++ {
		properties.Property(model.String(), prop.ForAll(func(program []access, order int, stampsLeft uint32) string {
			if model == pram.ArbitraryCRCW {
				order %= 2 // The winner of a shuffled step is not predictable.
			}
			wantMemory, wantSeen, conflictStep := onObviousMachine(model, pram.Order(order), program)
			memory, seen, err := onMachine(model, pram.Order(order), stampsLeft, program)
			var c *pram.Conflict
			if errors.As(err, &c) && c.Step-1 == conflictStep && isIn(program, c) {
				conflicts[model]++
				return ""
			}
			if err != nil || conflictStep >= 0 || !slices.Equal(memory, wantMemory) || !slices.Equal(seen, wantSeen) {
				return fmt.Sprint("got ", memory, seen, err, ", want ", wantMemory, wantSeen, conflictStep)
			}
			return ""
		}, gen.SliceOf(accesses), gen.IntRange(0, 2), gen.UInt32Range(0, 20)))
	}
	properties.TestingRun(t)
	for model := pram.EREW; model <= pram.CommonCRCW; model++ {
		if share := float64(conflicts[model]) / float64(parameters.MinSuccessfulTests); share < 0.1 || share > 0.9 {
			t.Errorf("%v: %.2f of the programs conflict, which leaves one verdict untested", model, share)
		}
	}
}

// isIn reports whether the program has the two accesses that the conflict names.
func isIn(program []access, c *pram.Conflict) bool {
	return slices.ContainsFunc(program, func(a access) bool {
		isSecond := func(b access) bool { return b.Processor == c.Processors[1] && clash(c.Model, a, b) }
		return a.Step == c.Step-1 && a.Cell == c.Cell && a.Write == c.Write && a.Processor == c.Processors[0] &&
			slices.ContainsFunc(program, isSecond)
	})
}
