package main

import (
	"go/ast"
	"go/types"
	"slices"
)

var insteadOfReading = [machines]string{
	onPRAM: "put it in the machine with pram.Load, and read a cell with Get",
	onCGM:  "deal it in the first function of cgm.SPMD, and read the share",
}

// checkReads reports each use of a slice, a map or a string that comes from outside the processor.
func (s *scan) checkReads(node ast.Node, above []ast.Node) {
	e, isExpr := node.(ast.Expr)
	if !isExpr || len(above) == 0 {
		return
	}
	parent := above[len(above)-1]
	kind := s.containerKind(e, parent)
	if kind == "" || !s.isFromOutside(e, parent) || s.isOnlyMeasured(e, parent) {
		return
	}
	what := "a step reads the Go " + kind + " " + types.ExprString(e) + ", at no cost and with no check for conflicts"
	if s.machine == onCGM {
		what = "a processor reads the Go " + kind + " " + types.ExprString(e) + ", which all processors share"
	}
	s.report(e.Pos(), what, insteadOfReading[s.machine])
}

// containerKind returns "" unless the value may hold as much as the input.
func (s *scan) containerKind(e ast.Expr, parent ast.Node) string {
	switch t := s.typeOf(e).(type) {
	case *types.Slice:
		if !isHandle(t.Elem()) {
			return "slice"
		}
	case *types.Map:
		if !isHandle(t.Elem()) {
			return "map"
		}
	case *types.Array:
		if t.Len() > mostIterations {
			return "array"
		}
	case *types.Basic:
		if index, isIndexed := parent.(*ast.IndexExpr); isIndexed && index.X == e && t.Info()&types.IsString != 0 {
			return "string"
		}
	}
	return ""
}

// isHandle recognises what only leads to the machine's memory, or to more code.
func isHandle(t types.Type) bool {
	_, isFunc := t.Underlying().(*types.Signature)
	return isFunc || holds(t, pramPath, "Array", 0)
}

func (s *scan) isFromOutside(e ast.Expr, parent ast.Node) bool {
	switch e := e.(type) {
	case *ast.Ident:
		if selector, isSelected := parent.(*ast.SelectorExpr); isSelected && selector.Sel == e {
			return false
		}
		v, isVar := s.info.Uses[e].(*types.Var)
		return isVar && !v.IsField() && !s.isOwn(v) && !s.isTable(v)
	case *ast.SelectorExpr:
		if s.info.Selections[e] == nil {
			return s.variable(e) != nil && s.machine == onPRAM // Another package's table cannot be told from its state.
		}
		// No cell holds a slice, so in a step a field that does has come from outside.
		return s.machine == onPRAM && !s.isBuiltHere(e.X) || s.startsOutside(e)
	case *ast.StarExpr:
		return s.startsOutside(e)
	}
	return false
}

// startsOutside reports whether a chain such as a.b[i].c starts at a variable that is not the processor's.
func (s *scan) startsOutside(e ast.Expr) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.SelectorExpr:
		return s.startsOutside(e.X)
	case *ast.StarExpr:
		return s.startsOutside(e.X)
	case *ast.IndexExpr:
		return s.startsOutside(e.X)
	case *ast.Ident:
		v := s.variable(e)
		return v != nil && !s.isOwn(v)
	}
	return false
}

func (s *scan) isBuiltHere(e ast.Expr) bool {
	v := s.variable(e)
	return v != nil && s.isOwn(v) && !s.isParam[v] && !v.IsField() && !slices.ContainsFunc(s.sources[v], isNoLiteral)
}

func isNoLiteral(e ast.Expr) bool {
	_, isLiteral := ast.Unparen(e).(*ast.CompositeLit)
	return !isLiteral
}

// isTable reports whether a variable is written out in the source, and never changes.
func (s *scan) isTable(v *types.Var) bool {
	if s.isChanged[v] || s.isParam[v] || len(s.sources[v]) != 1 {
		return false
	}
	isConstant := true
	ast.Inspect(s.sources[v][0], func(node ast.Node) bool {
		if name, isName := node.(*ast.Ident); isName {
			used, isVar := s.info.Uses[name].(*types.Var)
			_, isFunc := s.info.Uses[name].(*types.Func)
			isConstant = isConstant && !isFunc && (!isVar || used.IsField() || !s.isReference(name))
		}
		return true
	})
	literal, isLiteral := s.sources[v][0].(*ast.CompositeLit)
	return isConstant && isLiteral && len(literal.Elts) > 0 && !s.isPassedOn(v)
}

// isPassedOn reports whether the driving code may fill a table through a call, or hand it over as an input.
func (s *scan) isPassedOn(v *types.Var) bool {
	return slices.ContainsFunc(s.calls, func(call *ast.CallExpr) bool {
		callee := s.callee(call)
		mayBeInput := s.builtin(call) == "copy" ||
			callee != nil && callee.Pkg() != nil && callee.Pkg().Path() == pramPath
		return mayBeInput && slices.ContainsFunc(call.Args, func(arg ast.Expr) bool {
			_, isName := arg.(*ast.Ident)
			return isName && s.variable(arg) == v
		})
	})
}

func (s *scan) isOnlyMeasured(e ast.Expr, parent ast.Node) bool {
	switch parent := parent.(type) {
	case *ast.CallExpr:
		return s.builtin(parent) == "len" || s.builtin(parent) == "cap"
	case *ast.BinaryExpr:
		return s.info.Types[parent.X].IsNil() || s.info.Types[parent.Y].IsNil()
	}
	return false
}
