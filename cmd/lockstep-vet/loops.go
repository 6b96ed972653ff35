package main

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
)

// mostIterations is one for each bit of a word. A larger constant is more likely the size of an input.
const mostIterations = 64

const spreadOverSteps = "a step is O(1) work, so loop round Step in the driving code, or use a processor for each turn"

// checkLoops reports what may take a processor more than constant time.
func (s *scan) checkLoops(node ast.Node) {
	isBounded := true
	switch node := node.(type) {
	case *ast.ForStmt:
		isBounded = s.isCounted(node)
	case *ast.RangeStmt:
		isBounded = s.isSmall(node.X)
	case *ast.BranchStmt:
		isBounded = node.Tok != token.GOTO || s.info.Uses[node.Label].Pos() > node.Pos()
	case *ast.GoStmt:
		s.report(node.Pos(), "a step starts a goroutine", "use a processor for each task")
	case *ast.CallExpr:
		if size := s.allocatedSize(node); size != nil && !s.isSmall(size) {
			s.report(node.Pos(), "a step makes a Go buffer with no constant bound", "keep it in a pram.Array")
		}
	}
	if !isBounded {
		s.report(node.Pos(), "a step has a loop with no small constant bound", spreadOverSteps)
	}
}

// allocatedSize returns the size that a call asks for, or nil.
func (s *scan) allocatedSize(call *ast.CallExpr) ast.Expr {
	callee := s.callee(call)
	isRepeat := isFunction(callee, "slices", "Repeat") || isFunction(callee, "strings", "Repeat") ||
		isFunction(callee, "bytes", "Repeat")
	if (isRepeat || s.builtin(call) == "make") && len(call.Args) > 1 {
		return call.Args[len(call.Args)-1]
	}
	return nil
}

func (s *scan) constantOf(e ast.Expr) (value int64, isConstant bool) {
	if known := s.info.Types[e].Value; known != nil && constant.ToInt(known).Kind() == constant.Int {
		return constant.Int64Val(constant.ToInt(known))
	}
	return 0, false
}

// isSmall reports whether a number, or the length of a collection, has a small constant bound.
func (s *scan) isSmall(e ast.Expr) bool {
	e = ast.Unparen(e)
	if value, isConstant := s.constantOf(e); isConstant {
		return value <= mostIterations
	}
	switch t := s.typeOf(e).(type) {
	case *types.Array:
		return t.Len() <= mostIterations
	case *types.Slice, *types.Map:
		v := s.variable(e)
		if v != nil && (s.isTable(v) || s.isShortList(v)) || !isNoLiteral(e) {
			return true
		}
		// In a step, any other is already reported where it is read or made, unless it holds arrays.
		return s.machine == onPRAM && (s.containerKind(e, nil) != "" || v == nil || s.isOwn(v))
	}
	switch e := e.(type) {
	case *ast.CallExpr:
		name := s.builtin(e)
		isConversion := s.info.Types[e.Fun].IsType()
		return (name == "min" || isConversion) && slices.ContainsFunc(e.Args, s.isSmall) ||
			name == "len" && s.isSmall(e.Args[0]) && !s.isFromOutside(e.Args[0], nil)
	case *ast.BinaryExpr:
		return (e.Op == token.REM || e.Op == token.AND) && s.isSmall(e.Y)
	case *ast.Ident:
		v := s.variable(e)
		return v != nil && !s.isChanged[v] && !s.isParam[v] && len(s.sources[v]) == 1 && s.isSmall(s.sources[v][0])
	}
	return false
}

func (s *scan) isShortList(v *types.Var) bool {
	return !s.isChanged[v] && len(s.sources[v]) > 0 && !slices.ContainsFunc(s.sources[v], isNoLiteral)
}

// isCounted recognises "for i := a; i < b; i++", and its mirror image, where b is close to a.
func (s *scan) isCounted(loop *ast.ForStmt) bool {
	start, hasStart := loop.Init.(*ast.AssignStmt)
	if !hasStart || loop.Cond == nil || len(start.Lhs) != len(start.Rhs) {
		return false
	}
	counter, direction := s.stride(loop.Post)
	at := slices.IndexFunc(start.Lhs, func(name ast.Expr) bool { return s.variable(name) == counter })
	return counter != nil && at >= 0 && !s.isAssignedIn(loop.Body, counter) &&
		s.stopsSoon(loop.Cond, counter, start.Rhs[at], direction)
}

// stride returns the variable that a statement steps, and whether up (1) or down (−1).
func (s *scan) stride(post ast.Stmt) (counter *types.Var, direction int64) {
	switch post := post.(type) {
	case *ast.IncDecStmt:
		if post.Tok == token.INC {
			return s.variable(post.X), 1
		}
		return s.variable(post.X), -1
	case *ast.AssignStmt:
		if step, _ := s.constantOf(post.Rhs[0]); step > 0 && post.Tok == token.ADD_ASSIGN {
			return s.variable(post.Lhs[0]), 1
		} else if step > 0 && post.Tok == token.SUB_ASSIGN {
			return s.variable(post.Lhs[0]), -1
		}
	}
	return nil, 0
}

func (s *scan) isAssignedIn(body ast.Node, v *types.Var) bool {
	for node := range ast.Preorder(body) {
		switch node := node.(type) {
		case *ast.AssignStmt:
			if slices.ContainsFunc(node.Lhs, func(target ast.Expr) bool { return s.variable(target) == v }) {
				return true
			}
		case *ast.IncDecStmt:
			if s.variable(node.X) == v {
				return true
			}
		}
	}
	return false
}

func (s *scan) stopsSoon(condition ast.Expr, counter *types.Var, start ast.Expr, direction int64) bool {
	test, isBinary := ast.Unparen(condition).(*ast.BinaryExpr)
	if !isBinary {
		return false
	}
	if test.Op == token.LAND {
		return s.stopsSoon(test.X, counter, start, direction) || s.stopsSoon(test.Y, counter, start, direction)
	}
	if _, isName := test.X.(*ast.Ident); !isName || s.variable(test.X) != counter {
		return false
	}
	if direction > 0 {
		return (test.Op == token.LSS || test.Op == token.LEQ) && s.areClose(start, test.Y)
	}
	return (test.Op == token.GTR || test.Op == token.GEQ) && s.areClose(test.Y, start)
}

// areClose reports whether high exceeds low by no more than a small constant.
func (s *scan) areClose(low, high ast.Expr) bool {
	if call, isCall := ast.Unparen(high).(*ast.CallExpr); isCall && s.builtin(call) == "min" {
		return slices.ContainsFunc(call.Args, func(arg ast.Expr) bool { return s.areClose(low, arg) })
	}
	if call, isCall := ast.Unparen(low).(*ast.CallExpr); isCall && s.builtin(call) == "max" {
		return slices.ContainsFunc(call.Args, func(arg ast.Expr) bool { return s.areClose(arg, high) })
	}
	from, to := s.linear(low), s.linear(high)
	if len(from.terms) == 0 && from.constant >= -mostIterations && s.isSmall(high) {
		return true
	}
	gap := to.plus(from, -1)
	return len(gap.terms) == 0 && gap.constant <= mostIterations
}

// A linearForm is a constant plus multiples of expressions, which are told apart by their text.
type linearForm struct {
	constant int64
	terms    map[string]int64
}

func (f linearForm) plus(other linearForm, times int64) linearForm {
	sum := linearForm{f.constant + times*other.constant, map[string]int64{}}
	for term, factor := range f.terms {
		sum.terms[term] = factor
	}
	for term, factor := range other.terms {
		if sum.terms[term] += times * factor; sum.terms[term] == 0 {
			delete(sum.terms, term)
		}
	}
	return sum
}

func (s *scan) linear(e ast.Expr) linearForm {
	e = ast.Unparen(e)
	if value, isConstant := s.constantOf(e); isConstant {
		return linearForm{constant: value}
	}
	if sum, isBinary := e.(*ast.BinaryExpr); isBinary {
		switch x, y := s.linear(sum.X), s.linear(sum.Y); {
		case sum.Op == token.ADD:
			return x.plus(y, 1)
		case sum.Op == token.SUB:
			return x.plus(y, -1)
		case sum.Op == token.MUL && len(x.terms) == 0:
			return linearForm{}.plus(y, x.constant)
		case sum.Op == token.MUL && len(y.terms) == 0:
			return linearForm{}.plus(x, y.constant)
		}
	}
	return linearForm{terms: map[string]int64{types.ExprString(e): 1}}
}
