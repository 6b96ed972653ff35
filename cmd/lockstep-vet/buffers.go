package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
)

const insteadOfAllocating = "take it from cgm.Make, so that the machine counts it"

// allocators are the standard functions that return a new buffer as long as their argument.
var allocators = map[string][]string{
	"slices": {"Clone", "Concat", "Collect", "AppendSeq", "Sorted", "SortedFunc", "SortedStableFunc", "Grow", "Insert"},
	"maps":   {"Clone", "Collect"},
	"bytes":  {"Clone", "Join"},
}

// checkBuffers reports Go memory that may grow with the input.
func (s *scan) checkBuffers(node ast.Node, above []ast.Node) {
	const growingMap = "a processor makes a Go map, which grows outside the machine's memory"
	const insteadOfMap = "use a sorted or indexed buffer from cgm.Make"
	switch node := node.(type) {
	case *ast.CompositeLit:
		if _, isMap := s.typeOf(node).(*types.Map); isMap && len(node.Elts) == 0 {
			s.report(node.Pos(), growingMap, insteadOfMap)
		}
	case *ast.CallExpr:
		_, isMap := s.typeOf(node).(*types.Map)
		callee, size := s.callee(node), s.allocatedSize(node)
		switch {
		case isMap && s.builtin(node) == "make":
			s.report(node.Pos(), growingMap, insteadOfMap)
		case size != nil && !s.isSmall(size) && !s.isPerProcessor(size),
			callee != nil && callee.Pkg() != nil && slices.Contains(allocators[callee.Pkg().Path()], callee.Name()):
			s.report(node.Pos(), "a processor makes a Go buffer that may grow with the input", insteadOfAllocating)
		case s.builtin(node) == "append" && !s.hasRoom(node.Args[0]) &&
			(node.Ellipsis.IsValid() || s.repeats(node, above)):
			name := types.ExprString(node.Args[0])
			s.report(node.Pos(), "a processor appends to "+name+", which grows outside the machine's memory",
				"start it as cgm.Make[T](p, most)[:0], or use collective.Emit")
		}
	}
}

// isPerProcessor recognises sizes such as p.Count()+1, which an exchange's counts have.
func (s *scan) isPerProcessor(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.CallExpr:
		return isFunction(s.callee(e), cgmPath, "Count")
	case *ast.BinaryExpr:
		return s.isPerProcessor(e.X) && s.isSmall(e.Y) || s.isSmall(e.X) && s.isPerProcessor(e.Y) ||
			e.Op == token.SUB && s.isPerProcessor(e.X)
	case *ast.Ident:
		v := s.variable(e)
		return v != nil && !s.isChanged[v] && !s.isParam[v] && len(s.sources[v]) == 1 &&
			s.isPerProcessor(s.sources[v][0])
	}
	return false
}

// hasRoom reports whether a slice was cut short from a longer one, so that appending need not allocate.
func (s *scan) hasRoom(e ast.Expr) bool {
	isCut := func(e ast.Expr) bool {
		switch e := ast.Unparen(e).(type) {
		case *ast.SliceExpr:
			// A stack's own pop cuts it too.
			length, isConstant := s.constantOf(e.High)
			return e.High != nil && isConstant && length <= 1
		case *ast.CallExpr:
			return s.builtin(e) == "make" && len(e.Args) == 3 && s.isPerProcessor(e.Args[2])
		}
		return false
	}
	return isCut(e) || slices.ContainsFunc(s.sources[s.variable(e)], isCut)
}

// repeats reports whether an append may run more than a few times: in a loop, in a literal, or on a field.
func (s *scan) repeats(call *ast.CallExpr, above []ast.Node) bool {
	if v := s.variable(call.Args[0]); v != nil && v.IsField() {
		return true
	}
	return slices.ContainsFunc(above, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.ForStmt:
			return !s.isCounted(node)
		case *ast.RangeStmt:
			return !s.isSmall(node.X) && !s.isPerProcessor(node.X)
		case *ast.FuncLit:
			v := s.variable(call.Args[0])
			return v != nil && !s.literals[node].contains(v.Pos())
		}
		return false
	})
}
