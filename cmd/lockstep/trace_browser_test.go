//go:build outside

package main

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/lockstep/lockstep/internal/cli"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/machine/pram"
)

// A traceTab is a trace that is open in the browser.
type traceTab struct {
	t   *testing.T
	tab context.Context
}

func openTrace(t *testing.T, browser context.Context, path string) traceTab {
	t.Helper()
	if complaints, _ := visit(t, browser, path); complaints != nil {
		t.Errorf("%q", complaints)
	}
	tab, closeTab := chromedp.NewContext(browser)
	t.Cleanup(closeTab)
	if err := chromedp.Do(tab, chromedp.Navigate("file://"+path)); err != nil {
		t.Fatal(err)
	}
	return traceTab{t, tab}
}

// after runs a script, and returns the text of what the selector then finds.
func (p traceTab) after(script, selector string) []string {
	p.t.Helper()
	query := fmt.Sprintf("%s; [...document.querySelectorAll(%q)].map(e => e.textContent)", script, selector)
	found, err := chromedp.Run(p.tab, chromedp.Evaluate[[]string](query))
	if err != nil {
		p.t.Fatal(err)
	}
	return found
}

func (p traceTab) want(script, selector string, want ...string) {
	p.t.Helper()
	if got := p.after(script, selector); !slices.Equal(got, want) {
		p.t.Errorf("after %q, %s has %q, not %q", script, selector, got, want)
	}
}

const (
	clickBack    = `document.getElementById("back").click()`
	clickForward = `document.getElementById("forward").click()`
	pressRight   = `document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight", bubbles: true}))`
	slideToEnd   = `position.value = position.max; position.dispatchEvent(new Event("input"))`
	pointAtThird = `document.querySelectorAll(".processor")[2].dispatchEvent(new Event("pointerenter"))`
)

func TestAConflictOpensAtItsStepInABrowser(t *testing.T) {
	const name = `</script><b>"RUN"`
	path := filepath.Join(t.TempDir(), "trace.html")
	pram.Run(pram.EREW, pram.Options{Processors: 3, Trace: path}, func(m *pram.Machine) {
		a := pram.Load(m, name, []int{3, 1, 4})
		m.Step(3, func(i int) { a.Set(i, 10*a.Get(i)) })
		defer m.Phase("<b>doubling")()
		m.Step(2, func(i int) { a.Set(i+1, a.Get(i)+a.Get(i+1)) })
	})
	page := openTrace(t, startBrowser(t), path)
	page.want("", "#heading", "Step 2 of 2, in <b>doubling: 2 processors")
	page.want("", "tr.conflict th", "0 (conflict)", "1 (conflict)")
	page.want("", ".cell.conflict .value", "10")
	page.want("", ".array h3", name)
	page.want("", "b")
	page.want("", "#key:not([hidden])")
	page.want(clickBack, ".value", "3 → 30", "1 → 10", "4 → 40")
	page.want("", ".conflict")
	page.want(pointAtThird, ".chosen .index", "2")
	page.want(pressRight, ".value", "30", "10", "40")
}

func TestTheCommandsTracesInABrowser(t *testing.T) {
	browser := startBrowser(t)
	traced := func(args ...string) traceTab {
		path := filepath.Join(t.TempDir(), "trace.html")
		solve := []string{"solve", "spanning-forest", filepath.Join(testkit.Root(), "examples", "fig4-graph.txt")}
		lockstep(t, nil, cli.ExitDone, slices.Concat(solve, args, []string{"--trace", path})...)
		return openTrace(t, browser, path)
	}

	page := traced("--on", "crew", "-p", "12")
	page.want("", "#heading", "Step 1 of 56, in DSF/connect: 6 processors")
	page.want("", "#key:not([hidden]) pre",
		"vertex 0: v1\nvertex 1: v2\nvertex 2: v3\nvertex 3: v4\nvertex 4: v5\nvertex 5: v6\n")
	page.want(slideToEnd, "button:disabled", "Forward →")

	page = traced("--on", "cgm", "-p", "3")
	if heading := page.after(clickForward, "#heading")[0]; !strings.HasPrefix(heading, "Round 2 of ") {
		t.Error(heading)
	}
	if messages := page.after("", ".message"); len(messages) != 9 || strings.Join(messages, "") == "" {
		t.Errorf("%q", messages)
	}
}
