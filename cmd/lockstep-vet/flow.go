package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/types/typeutil"
)

// A function is a declaration or a literal.
type function struct {
	node ast.Node
	body *ast.BlockStmt
	// object is nil for a literal, and outer for a declaration.
	object *types.Func
	outer  *function
	// params starts with the receiver.
	params  []*types.Var
	results []ast.Expr
	// isProgram says that it has a CGM processor.
	isProgram bool
}

func (f *function) name() string {
	if f.object == nil {
		return "a function"
	}
	return f.object.Name()
}

func (f *function) contains(at token.Pos) bool { return f.node.Pos() <= at && at < f.node.End() }

func (f *function) isInProgram() bool {
	return f.outer != nil && (f.outer.isProgram || f.outer.isInProgram())
}

// A flow records where each variable of a package may get its value, whatever the order of the statements.
type flow struct {
	info      *types.Info
	functions []*function
	literals  map[*ast.FuncLit]*function
	declared  map[*types.Func]*function
	calls     []*ast.CallExpr

	// sources has what is assigned to a variable or a field, or to an element of it, or passed to a parameter.
	sources map[*types.Var][]ast.Expr
	isParam map[*types.Var]bool
	// isChanged says that a variable, or a part of it, is assigned after its declaration.
	isChanged map[*types.Var]bool
}

func newFlow(pass *analysis.Pass) flow {
	w := flow{
		info: pass.TypesInfo, literals: map[*ast.FuncLit]*function{}, declared: map[*types.Func]*function{},
		sources: map[*types.Var][]ast.Expr{}, isParam: map[*types.Var]bool{}, isChanged: map[*types.Var]bool{},
	}
	for _, file := range pass.Files {
		w.index(file, nil)
	}
	for _, call := range w.calls {
		for _, f := range w.localCallees(call) {
			for i, arg := range w.arguments(call) {
				if len(f.params) > 0 {
					w.assign(f.params[min(i, len(f.params)-1)], arg)
				}
			}
		}
	}
	return w
}

func (w *flow) index(root ast.Node, in *function) {
	ast.Inspect(root, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if object, isFunc := w.info.Defs[node.Name].(*types.Func); isFunc && node.Body != nil {
				w.declared[object] = w.add(&function{node: node, body: node.Body, object: object}, object.Signature())
			}
			return false
		case *ast.FuncLit:
			signature := w.info.TypeOf(node).(*types.Signature)
			w.literals[node] = w.add(&function{node: node, body: node.Body, outer: in}, signature)
			return false
		case *ast.CallExpr:
			w.calls = append(w.calls, node)
		case *ast.ReturnStmt:
			in.results = append(in.results, node.Results...)
		default:
			w.indexAssignments(node)
		}
		return true
	})
}

func (w *flow) add(f *function, signature *types.Signature) *function {
	if signature.Recv() != nil {
		f.params = append(f.params, signature.Recv())
	}
	f.params = slices.AppendSeq(f.params, signature.Params().Variables())
	for _, param := range f.params {
		w.isParam[param] = true
		f.isProgram = f.isProgram || holds(param.Type(), cgmPath, "Processor", 0)
	}
	w.functions = append(w.functions, f)
	w.index(f.body, f)
	return f
}

func (w *flow) indexAssignments(node ast.Node) {
	switch node := node.(type) {
	case *ast.AssignStmt:
		for i, target := range node.Lhs {
			v := w.variable(target)
			w.assign(v, node.Rhs[min(i, len(node.Rhs)-1)])
			if name, isName := target.(*ast.Ident); !isName || w.info.Defs[name] == nil {
				w.isChanged[v] = true
			}
		}
	case *ast.IncDecStmt:
		w.isChanged[w.variable(node.X)] = true
	case *ast.ValueSpec:
		for i, name := range node.Names {
			if len(node.Values) > 0 {
				w.assign(w.variable(name), node.Values[min(i, len(node.Values)-1)])
			}
		}
	case *ast.RangeStmt:
		if node.Value != nil {
			w.assign(w.variable(node.Value), &ast.IndexExpr{X: node.X, Index: node.Key})
		}
	case *ast.CompositeLit:
		w.indexFields(node)
	}
}

func (w *flow) indexFields(literal *ast.CompositeLit) {
	t := w.info.TypeOf(literal).Underlying()
	if pointer, isPointer := t.(*types.Pointer); isPointer {
		t = pointer.Elem().Underlying()
	}
	fields, isStruct := t.(*types.Struct)
	if !isStruct {
		return
	}
	for i, element := range literal.Elts {
		if keyed, isKeyed := element.(*ast.KeyValueExpr); isKeyed {
			w.assign(w.variable(keyed.Key), keyed.Value)
		} else {
			w.assign(fields.Field(i).Origin(), element)
		}
	}
}

func (w *flow) assign(v *types.Var, value ast.Expr) {
	if v != nil {
		w.sources[v] = append(w.sources[v], value)
	}
}

// variable returns the variable or field that an expression names, or has an element of. It may be nil.
func (w *flow) variable(e ast.Expr) *types.Var {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		if v, isVar := w.info.ObjectOf(e).(*types.Var); isVar {
			return v.Origin()
		}
	case *ast.SelectorExpr:
		return w.variable(e.Sel)
	case *ast.IndexExpr:
		return w.variable(e.X)
	}
	return nil
}

// callee returns the function or method that a call names, or nil.
func (w *flow) callee(call *ast.CallExpr) *types.Func {
	if f, isFunc := typeutil.Callee(w.info, call).(*types.Func); isFunc {
		return f.Origin()
	}
	return nil
}

// arguments starts with a method's receiver.
func (w *flow) arguments(call *ast.CallExpr) []ast.Expr {
	if method, isSelector := ast.Unparen(call.Fun).(*ast.SelectorExpr); isSelector {
		if selection := w.info.Selections[method]; selection != nil && selection.Kind() == types.MethodVal {
			return append([]ast.Expr{method.X}, call.Args...)
		}
	}
	return call.Args
}

// localCallees returns the package's functions that a call names, directly or by a variable that holds a literal.
func (w *flow) localCallees(call *ast.CallExpr) (found []*function) {
	if callee := w.callee(call); callee != nil {
		return w.implementations(callee)
	}
	for _, source := range append([]ast.Expr{call.Fun}, w.sources[w.variable(call.Fun)]...) {
		if literal, isLiteral := ast.Unparen(source).(*ast.FuncLit); isLiteral {
			found = append(found, w.literals[literal])
		}
	}
	return found
}

// implementations returns a function's body, or for an interface's method, the package's methods that it may be.
func (w *flow) implementations(callee *types.Func) (found []*function) {
	if f := w.declared[callee]; f != nil {
		return []*function{f}
	}
	receiver := callee.Signature().Recv()
	if receiver == nil || !types.IsInterface(receiver.Type()) {
		return nil
	}
	for _, f := range w.functions {
		if f.object != nil && f.object.Name() == callee.Name() && f.object.Signature().Recv() != nil &&
			types.Implements(f.params[0].Type(), receiver.Type().Underlying().(*types.Interface)) {
			found = append(found, f)
		}
	}
	return found
}
