package pram

import (
	"fmt"
	"math/rand/v2"
	"reflect"

	"github.com/lockstep/lockstep/internal/model"
)

// Audit looks for state that a program keeps outside the machine, where no conflict is seen and no step is
// counted. It runs the program on one input, with p processors or 0 for its own choice, and then demands the
// same answer and cost from each of these:
//
//   - runs with the processors in other orders, unless the model is [ArbitraryCRCW];
//   - a run whose input is filled with nonsense from the first step to the last;
//   - runs that skip the bodies of the first few steps, and go on from the arrays as those steps left them.
//
// It returns the error of [Algorithm.Run], or says which run differed. It does not see a loop of local
// operations, nor work on the input before the first step or after the last.
func (a Algorithm[I, A]) Audit(input I, p int) error {
	first := &auditor{}
	want := a.audited(model.CopyInput(input).Input, Options{Processors: p}, first)
	if want.err != nil {
		return want.err
	}
	au := audit[I, A]{algorithm: a, input: input, options: Options{Processors: p}, want: want, steps: first.steps}
	recorder := &auditor{checkpoints: au.chooseCheckpoints()}
	if how := au.rerun(recorder); how != "" {
		return fmt.Errorf("a second run on the same input %s, so the program keeps state between runs "+
			"or tosses coins; derive its coins from a fixed seed and the processor's number", how)
	}
	if err := au.inOtherOrders(); err != nil {
		return err
	}
	if err := au.withInputSpoilt(); err != nil {
		return err
	}
	return au.fromCheckpoints(recorder)
}

type outcome[A any] struct {
	answer A
	cost   Cost
	err    error
}

func (a Algorithm[I, A]) audited(input I, options Options, watcher *auditor) (o outcome[A]) {
	program := a.Program
	if program != nil {
		a.Program = func(m *Machine, input I) A {
			m.auditor, watcher.m = watcher, m
			return program(m, input)
		}
	}
	o.answer, o.cost, o.err = a.Run(input, options)
	return o
}

type audit[I, A any] struct {
	algorithm Algorithm[I, A]
	input     I
	options   Options
	// want is the outcome of the first run, and steps its calls of Step.
	want  outcome[A]
	steps int
}

// rerun says how the outcome differs, or nothing.
func (au audit[I, A]) rerun(watcher *auditor) string {
	return au.compare(au.algorithm.audited(model.CopyInput(au.input).Input, au.options, watcher))
}

func (au audit[I, A]) compare(got outcome[A]) string {
	switch {
	case got.err != nil:
		return fmt.Sprintf("fails (%v)", got.err)
	// An answer with a NaN is not equal to itself, but prints the same.
	case !reflect.DeepEqual(got.answer, au.want.answer) &&
		fmt.Sprintf("%#v", got.answer) != fmt.Sprintf("%#v", au.want.answer):
		return "gives another answer"
	case !reflect.DeepEqual(got.cost, au.want.cost):
		return "has another cost"
	}
	return ""
}

func (au audit[I, A]) inOtherOrders() error {
	if au.algorithm.Model == ArbitraryCRCW {
		return nil
	}
	orders := []Order{Shuffled}
	if au.want.cost.Work < checkpointWork {
		// A shuffle may leave a few processors as they were.
		orders = append(orders, Reversed)
	}
	for _, order := range orders {
		au.options.Order = order
		if how := au.rerun(&auditor{}); how != "" {
			return fmt.Errorf("the result depends on the order of the processors, so they share state outside "+
				"the machine: in another order the run %s", how)
		}
	}
	return nil
}

func (au audit[I, A]) withInputSpoilt() error {
	input := model.CopyInput(au.input)
	spoiler := &auditor{beforeFirst: input.Spoil, last: au.steps, afterLast: input.Restore}
	if how := au.compare(au.algorithm.audited(input.Input, au.options, spoiler)); how != "" {
		return fmt.Errorf("the program reads its Go input after the steps have begun, which the machine cannot "+
			"count: with that input spoilt, the run %s. Load the input, and use Get in a step or Read outside", how)
	}
	return nil
}

// checkpointWork is about how much work all the resumed runs may take together.
const checkpointWork = 30_000

// chooseCheckpoints takes every step of a small run. Of a large one it takes the last and a few others,
// which differ from one input to the next.
func (au audit[I, A]) chooseCheckpoints() map[int]*checkpoint {
	cost := au.want.cost
	// A step takes some time even if it is narrow.
	count := min(au.steps, 1+checkpointWork/(1+cost.Work+20*au.steps))
	random := rand.New(rand.NewPCG(uint64(cost.Work), uint64(cost.PeakWords)))
	checkpoints := map[int]*checkpoint{au.steps: {}}
	for _, step := range random.Perm(au.steps)[:count] {
		checkpoints[step+1] = &checkpoint{}
	}
	return checkpoints
}

func (au audit[I, A]) fromCheckpoints(recorder *auditor) error {
	for step := 1; step <= au.steps; step++ {
		from := recorder.checkpoints[step]
		if from == nil {
			continue
		}
		if how := au.rerun(&auditor{skipped: step, resumeFrom: from, reads: recorder.reads}); how != "" {
			return fmt.Errorf("%v: this step or an earlier one writes to a Go variable that is used later: "+
				"resumed here from the arrays alone, the run %s. Keep the value in an array, and get a sum "+
				"or a flag with primitive.Reduce", from.place, how)
		}
	}
	return nil
}
