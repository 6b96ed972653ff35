package main

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
)

const allowDirective = "//lockstep:allow"

// exemptions are the stretches of source that a comment excuses.
type exemptions []stretch

type stretch struct{ from, to token.Pos }

func (e exemptions) cover(at token.Pos) bool {
	return slices.ContainsFunc(e, func(x stretch) bool { return x.from <= at && at < x.to })
}

// findExemptions also returns a finding for each one that gives no reason.
func findExemptions(pass *analysis.Pass) (all exemptions, unexplained []finding) {
	for _, file := range pass.Files {
		for _, group := range file.Comments {
			for _, comment := range group.List {
				reason, isDirective := strings.CutPrefix(comment.Text, allowDirective)
				reason, _, _ = strings.Cut(reason, "//")
				switch {
				case !isDirective:
				case strings.TrimSpace(reason) == "":
					unexplained = append(unexplained,
						finding{comment.Pos(), "this exemption has no reason", "say after it why the code is honest"})
				default:
					from, to := stretchOf(pass.Fset.File(file.Pos()), file, group)
					all = append(all, stretch{from, to})
				}
			}
		}
	}
	return all, unexplained
}

// stretchOf returns the file or function that a comment heads, the line that it ends, or else the line after it.
func stretchOf(lines *token.File, file *ast.File, comment *ast.CommentGroup) (from, to token.Pos) {
	if comment.End() < file.Package {
		return file.FileStart, file.FileEnd
	}
	for _, decl := range file.Decls {
		if f, isFunc := decl.(*ast.FuncDecl); isFunc && f.Doc == comment {
			return f.Pos(), f.End()
		}
	}
	start := lines.LineStart(lines.Line(comment.Pos()))
	followsCode := false
	ast.Inspect(file, func(n ast.Node) bool {
		if n == nil || n.End() <= start || n.Pos() >= comment.Pos() {
			return false
		}
		followsCode = followsCode || n.Pos() >= start || n.End() <= comment.Pos()
		return true
	})
	if followsCode {
		return start, comment.Pos()
	}
	if after := lines.Line(comment.End()) + 2; after <= lines.LineCount() {
		return comment.End(), lines.LineStart(after)
	}
	return comment.End(), file.FileEnd
}
