package golang_test

import (
	"strings"
	"testing"

	"github.com/lockstep/lockstep/examples/golang"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/properties"
)

var quick = []properties.Option{
	properties.MaxN(testkit.Depth(500, 200_000)), properties.Cases(testkit.Depth(1500, 5000)),
}

func TestGonumComponents(t *testing.T) { properties.Components(t, golang.GonumComponents, quick...) }
func TestGonumCycles(t *testing.T)     { properties.CycleBasis(t, golang.GonumCycles, quick...) }
func TestDominikbraunDFS(t *testing.T) { properties.DFSOrder(t, golang.DominikbraunDFS, quick...) }

func FuzzGonumComponents(f *testing.F) { properties.Components(f, golang.GonumComponents) }

func TestDominikbraunComponentsLosesVertexZero(t *testing.T) {
	failing := &testkit.Recorder{TB: t}
	properties.Components(failing, golang.DominikbraunComponents)
	if t.Log(failing.Errors); !strings.Contains(failing.Errors, `{"n":1,"edges":[]}`) {
		t.Fail()
	}
}
