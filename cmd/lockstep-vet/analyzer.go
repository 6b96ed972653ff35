package main

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"reflect"
	"slices"

	"golang.org/x/tools/go/analysis"
)

const (
	pramPath = "github.com/lockstep/lockstep/machine/pram"
	cgmPath  = "github.com/lockstep/lockstep/machine/cgm"
)

var analyzer = &analysis.Analyzer{
	Name: "lockstep",
	Doc: `report work and state that the PRAM or the CGM cannot see

In a PRAM step: writes to captured variables, reads of Go slices and maps, and loops or recursion with no
constant bound. In a CGM program: state that processors share, and growing buffers that are not the machine's.
A comment "//lockstep:allow REASON" exempts its line, the next line, or the function or file that it heads.`,
	Requires: []*analysis.Analyzer{surveyor},
	Run: func(pass *analysis.Pass) (any, error) {
		for _, f := range pass.ResultOf[surveyor].([]finding) {
			pass.Reportf(f.at, "%s; %s", f.What, f.Instead)
		}
		return nil, nil
	},
}

// surveyor does the work, on dependencies too, so that calls can be followed into them.
var surveyor = &analysis.Analyzer{
	Name:       "lockstepsurvey",
	Doc:        "summarize what each function would do in a step or on a processor",
	FactTypes:  []analysis.Fact{new(summary)},
	ResultType: reflect.TypeFor[[]finding](),
	Run:        survey,
}

// A machine says which rules apply.
type machine int

const (
	onPRAM machine = iota
	onCGM
	machines
)

// A finding is a broken rule. Its exported fields travel between packages.
type finding struct {
	at            token.Pos
	What, Instead string
}

// A summary is what other packages need to know of a function. Parameters count from the receiver.
type summary struct {
	// Faults has, for each machine, the first rule that the function would break there.
	Faults [machines]finding
	// Writes are the parameters that it writes through.
	Writes []int
	// StepParams are those that it runs in a step.
	StepParams []int
}

func (*summary) AFact() {}

// A checker holds all that is known of one package.
type checker struct {
	*analysis.Pass
	flow
	exemptions exemptions
	scans      [machines]map[*function]*scan
}

func survey(pass *analysis.Pass) (any, error) {
	isStandard := pass.Module == nil || pass.Module.Path == "" && pass.Pkg.Path() != "command-line-arguments"
	if isStandard || pass.Pkg.Path() == pramPath || pass.Pkg.Path() == cgmPath {
		return []finding(nil), nil
	}
	c := &checker{Pass: pass, flow: newFlow(pass), scans: [machines]map[*function]*scan{{}, {}}}
	var found []finding
	c.exemptions, found = findExemptions(pass)

	steps := c.steps()
	inSteps := c.reach(onPRAM, steps)
	stepParams := map[*types.Var]bool{}
	for _, s := range slices.Concat(inSteps, c.reach(onCGM, c.programs())) {
		found = append(found, s.findings...)
	}
	for _, s := range inSteps {
		for _, param := range s.outerParams {
			stepParams[param] = true
		}
	}
	for _, f := range c.functions {
		if f.object != nil && f.object.Exported() {
			c.ExportObjectFact(f.object, c.summarize(f, stepParams))
		}
	}
	slices.SortStableFunc(found, func(a, b finding) int { return cmp.Compare(a.at, b.at) })
	return slices.CompactFunc(found, func(a, b finding) bool { return a.at == b.at }), nil
}

func (c *checker) summarize(f *function, stepParams map[*types.Var]bool) *summary {
	s := &summary{Writes: c.scanOf(onPRAM, f).writes}
	for m := range machines {
		if m == onCGM && f.isProgram {
			continue // It is reported where it stands.
		}
		for _, reached := range c.reach(m, c.scanOf(m, f)) {
			if len(reached.findings) > 0 {
				s.Faults[m] = reached.findings[0]
				break
			}
		}
	}
	for i, param := range f.params {
		if stepParams[param] {
			s.StepParams = append(s.StepParams, i)
		}
	}
	return s
}

// steps returns a scan that calls each function that the package gives to Step, or to a primitive.
func (c *checker) steps() *scan {
	start := &scan{checker: c, machine: onPRAM}
	for _, call := range c.calls {
		callee := c.callee(call)
		args := c.arguments(call)
		if isFunction(callee, pramPath, "Step") && len(args) == 3 {
			start.follow(args[2])
		}
		for _, i := range c.imported(callee).StepParams {
			if i < len(args) {
				start.follow(args[i])
			}
		}
	}
	return start
}

// programs returns a scan that calls each function that has a processor.
func (c *checker) programs() *scan {
	start := &scan{checker: c, machine: onCGM}
	for _, f := range c.functions {
		if f.isProgram && !f.isInProgram() {
			start.edges = append(start.edges, edge{f.node.Pos(), f})
		}
	}
	return start
}

// reach returns the scans of all that may be called from the start. On the PRAM it also finds recursion.
func (c *checker) reach(m machine, start *scan) (reached []*scan) {
	isSeen, isOpen := map[*scan]bool{}, map[*scan]bool{}
	var visit func(*scan)
	visit = func(s *scan) {
		isSeen[s], isOpen[s], reached = true, true, append(reached, s)
		for _, call := range s.edges {
			if next := c.scanOf(m, call.to); !isSeen[next] {
				visit(next)
			} else if isOpen[next] && m == onPRAM {
				s.report(call.at, "a step calls "+call.to.name()+" recursively, with no constant bound",
					spreadOverSteps)
			}
		}
		isOpen[s] = false
	}
	visit(start)
	return reached
}

// imported returns the summary of another package's function, which may be empty.
func (c *checker) imported(callee *types.Func) (s summary) {
	if callee != nil && callee.Pkg() != c.Pkg {
		c.ImportObjectFact(callee, &s)
	}
	return s
}

func isFunction(f *types.Func, path, name string) bool {
	return f != nil && f.Pkg() != nil && f.Pkg().Path() == path && f.Name() == name
}

func (c *checker) typeOf(e ast.Expr) types.Type {
	t := c.TypesInfo.TypeOf(e)
	if t == nil {
		return types.Typ[types.Invalid]
	}
	return coreOf(t)
}

// coreOf is the underlying type, which for a parameter such as S ~[]E is that of its constraint's term.
func coreOf(t types.Type) types.Type {
	constraint, isInterface := t.Underlying().(*types.Interface)
	if _, isParam := t.(*types.TypeParam); isParam && isInterface && constraint.NumEmbeddeds() == 1 {
		if union, isUnion := constraint.EmbeddedType(0).(*types.Union); isUnion {
			return union.Term(0).Type().Underlying()
		}
	}
	return t.Underlying()
}

// holds reports whether a type is the named one, points to it, or is a struct with such a field.
func holds(t types.Type, path, name string, depth int) bool {
	const deepest = 4
	if pointer, isPointer := t.Underlying().(*types.Pointer); isPointer {
		t = pointer.Elem()
	}
	if named, isNamed := types.Unalias(t).(*types.Named); isNamed {
		if object := named.Obj(); object.Name() == name && object.Pkg() != nil && object.Pkg().Path() == path {
			return true
		}
	}
	if fields, isStruct := t.Underlying().(*types.Struct); isStruct && depth < deepest {
		for field := range fields.Fields() {
			if holds(field.Type(), path, name, depth+1) {
				return true
			}
		}
	}
	return false
}
