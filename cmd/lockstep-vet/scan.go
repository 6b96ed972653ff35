package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

// A scan is what one function does when one processor runs it, the literals inside it included.
type scan struct {
	*checker
	machine machine
	// of is nil for the scan that only leads to the others.
	of *function

	findings []finding
	edges    []edge
	// writes are its parameters that it writes through, and outerParams those of other functions that it calls.
	writes      []int
	outerParams []*types.Var
	followed    map[any]bool
}

type edge struct {
	at token.Pos
	to *function
}

func (c *checker) scanOf(m machine, f *function) *scan {
	if s := c.scans[m][f]; s != nil {
		return s
	}
	s := &scan{checker: c, machine: m, of: f}
	c.scans[m][f] = s
	ast.PreorderStack(f.body, nil, func(node ast.Node, above []ast.Node) bool {
		if call, isCall := node.(*ast.CallExpr); isCall && s.builtin(call) == "panic" {
			return false // The run is over, whatever its message costs.
		}
		s.checkWrites(node)
		s.checkReads(node, above)
		if m == onPRAM {
			s.checkLoops(node)
		} else {
			s.checkBuffers(node, above)
		}
		if call, isCall := node.(*ast.CallExpr); isCall {
			s.followCall(call)
		}
		return true
	})
	return s
}

func (s *scan) report(at token.Pos, what, instead string) {
	isSame := func(f finding) bool { return f.at == at }
	if !s.exemptions.cover(at) && !slices.ContainsFunc(s.findings, isSame) {
		s.findings = append(s.findings, finding{at, what, instead})
	}
}

// isOwn reports whether each processor has its own copy of a variable.
func (s *scan) isOwn(v *types.Var) bool {
	return s.of != nil && v.Pkg() == s.Pkg && s.of.contains(v.Pos())
}

func (s *scan) builtin(call *ast.CallExpr) string {
	if name, isName := ast.Unparen(call.Fun).(*ast.Ident); isName {
		if _, isBuiltin := s.info.Uses[name].(*types.Builtin); isBuiltin {
			return name.Name
		}
	}
	return ""
}

// followCall takes each function among the arguments to be called too.
func (s *scan) followCall(call *ast.CallExpr) {
	if s.exemptions.cover(call.Pos()) {
		return
	}
	s.follow(call.Fun)
	for _, arg := range call.Args {
		if _, isFunc := s.typeOf(arg).(*types.Signature); isFunc {
			s.follow(arg)
		}
	}
}

// follow notes each function that an expression may stand for.
func (s *scan) follow(e ast.Expr) { s.followFrom(e.Pos(), e) }

func (s *scan) followFrom(at token.Pos, e ast.Expr) {
	switch e := ast.Unparen(e).(type) {
	case *ast.FuncLit:
		s.followFunction(at, s.literals[e])
	case *ast.Ident:
		s.followObject(at, e, s.info.Uses[e])
	case *ast.SelectorExpr:
		s.followObject(at, e, s.info.Uses[e.Sel])
	case *ast.IndexExpr:
		s.followFrom(at, e.X)
	case *ast.IndexListExpr:
		s.followFrom(at, e.X)
	case *ast.KeyValueExpr:
		s.followFrom(at, e.Value)
	case *ast.CompositeLit:
		for _, element := range e.Elts {
			s.followFrom(at, element)
		}
	case *ast.CallExpr:
		s.followResults(at, e)
	}
}

func (s *scan) followResults(at token.Pos, call *ast.CallExpr) {
	if s.builtin(call) == "append" || s.info.Types[call.Fun].IsType() {
		for _, arg := range call.Args {
			s.followFrom(at, arg)
		}
	}
	for _, f := range s.localCallees(call) {
		if !s.isFirstVisit(f) {
			continue
		}
		for _, result := range f.results {
			if _, isFunc := s.typeOf(result).(*types.Signature); isFunc {
				s.followFrom(at, result)
			}
		}
	}
}

func (s *scan) isFirstVisit(key any) bool {
	if s.followed == nil {
		s.followed = map[any]bool{}
	}
	isFirst := !s.followed[key]
	s.followed[key] = true
	return isFirst
}

func (s *scan) followObject(at token.Pos, name ast.Expr, object types.Object) {
	switch object := object.(type) {
	case *types.Func:
		for _, f := range s.implementations(object.Origin()) {
			s.followFunction(at, f)
		}
		if fault := s.imported(object.Origin()).Faults[s.machine]; fault.What != "" {
			s.report(name.Pos(), "in "+object.Pkg().Name()+"."+object.Name()+", "+fault.What, fault.Instead)
		}
	case *types.Var:
		v := object.Origin()
		if s.isOwn(v) && s.machine == onPRAM && s.isCalledInside(v, at) {
			s.report(at, "a step calls "+v.Name()+" recursively, with no constant bound", spreadOverSteps)
		}
		// The caller answers for what it passes.
		if s.isParam[v] && s.isOwn(v) || !s.isFirstVisit(v) {
			return
		}
		if s.isParam[v] {
			s.outerParams = append(s.outerParams, v)
		}
		for _, source := range s.sources[v] {
			s.followFrom(at, source)
		}
	}
}

// isCalledInside reports whether a place is within a literal that the variable holds.
func (s *scan) isCalledInside(v *types.Var, at token.Pos) bool {
	return !s.isParam[v] && slices.ContainsFunc(s.sources[v], func(source ast.Expr) bool {
		literal, isLiteral := source.(*ast.FuncLit)
		return isLiteral && s.literals[literal].contains(at)
	})
}

func (s *scan) followFunction(at token.Pos, f *function) {
	isInside := s.of != nil && f != s.of && s.of.contains(f.node.Pos())
	if !isInside && (s.machine == onPRAM || !f.isInProgram()) {
		s.edges = append(s.edges, edge{at, f})
	}
}
