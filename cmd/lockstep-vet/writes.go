package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"
)

var insteadOfWriting = [machines]string{
	onPRAM: "keep it in a pram.Array, with a cell for each processor, and combine the cells with primitive.Reduce",
	onCGM:  "declare it inside the program, and pass values with cgm.Exchange or a collective",
}

func (s *scan) checkWrites(node ast.Node) {
	switch node := node.(type) {
	case *ast.AssignStmt:
		for _, target := range node.Lhs {
			s.write(target, target, false)
		}
	case *ast.IncDecStmt:
		s.write(node.X, node.X, false)
	case *ast.RangeStmt:
		for _, target := range []ast.Expr{node.Key, node.Value} {
			if target != nil {
				s.write(target, target, false)
			}
		}
	case *ast.SendStmt:
		s.write(node.Chan, node.Chan, true)
	case *ast.UnaryExpr:
		if node.Op == token.ARROW {
			s.write(node.X, node.X, true)
		}
	case *ast.CallExpr:
		for i, arg := range s.arguments(node) {
			if s.writesThrough(node, i) {
				s.write(arg, arg, s.isReference(arg))
			}
		}
	}
}

func (s *scan) isReference(e ast.Expr) bool {
	switch s.typeOf(e).(type) {
	case *types.Pointer, *types.Slice, *types.Map, *types.Chan, *types.Interface, *types.Struct:
		return true
	}
	return false
}

// writesThrough reports whether a call changes what its i-th argument refers to.
func (s *scan) writesThrough(call *ast.CallExpr, i int) bool {
	if name := s.builtin(call); name != "" {
		return i == 0 && (name == "copy" || name == "delete" || name == "clear")
	}
	for _, f := range s.localCallees(call) {
		if slices.Contains(s.scanOf(onPRAM, f).writes, i) {
			return true
		}
	}
	callee := s.callee(call)
	if callee == nil || callee.Pkg() == nil {
		return false
	}
	path := callee.Pkg().Path()
	if path == "sync" || path == "sync/atomic" || strings.HasPrefix(path, "container/") {
		return i == 0
	}
	return slices.Contains(s.imported(callee).Writes, i)
}

// write finds whose memory changes when a processor assigns to e, or if isIndirect, to what e refers to.
func (s *scan) write(whole, e ast.Expr, isIndirect bool) {
	switch e := ast.Unparen(e).(type) {
	case *ast.SelectorExpr:
		if s.info.Selections[e] == nil {
			s.write(whole, e.Sel, isIndirect)
			return
		}
		s.write(whole, e.X, isIndirect || s.info.Selections[e].Indirect())
	case *ast.IndexExpr:
		_, isArray := s.typeOf(e.X).(*types.Array)
		s.write(whole, e.X, isIndirect || !isArray)
	case *ast.SliceExpr:
		s.write(whole, e.X, isIndirect)
	case *ast.StarExpr:
		s.write(whole, e.X, true)
	case *ast.UnaryExpr:
		if e.Op == token.AND {
			s.write(whole, e.X, false)
		}
	case *ast.Ident:
		if v := s.variable(e); v != nil && e.Name != "_" {
			s.writeVariable(whole, v, isIndirect)
		}
	}
}

func (s *scan) writeVariable(whole ast.Expr, v *types.Var, isIndirect bool) {
	type alias struct {
		whole ast.Expr
		v     *types.Var
	}
	param := slices.Index(s.of.params, v)
	switch {
	case !s.isOwn(v) && s.machine == onPRAM:
		s.report(whole.Pos(), "a step writes "+v.Name()+", a Go variable that all processors share",
			insteadOfWriting[onPRAM])
	case !s.isOwn(v):
		s.report(whole.Pos(), "a processor writes "+v.Name()+", which all processors share", insteadOfWriting[onCGM])
	case !isIndirect:
	case param >= 0:
		if !slices.Contains(s.writes, param) && !s.exemptions.cover(whole.Pos()) {
			s.writes = append(s.writes, param)
		}
	case !s.isParam[v] && s.isFirstVisit(alias{whole, v}):
		for _, source := range s.sources[v] {
			if s.isAlias(source) {
				s.write(whole, source, true)
			}
		}
	}
}

// isAlias reports whether a copy of the value still refers to the same memory.
func (s *scan) isAlias(e ast.Expr) bool {
	switch s.typeOf(e).(type) {
	case *types.Pointer, *types.Slice, *types.Map, *types.Chan:
		return true
	}
	return false
}
