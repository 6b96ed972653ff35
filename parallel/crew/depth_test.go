package crew_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/kinds"
	"github.com/lockstep/lockstep/internal/sweep"
	"github.com/lockstep/lockstep/parallel/crew"
)

func TestBlocksWithAnExtraLogarithmFailOnlyTheTestOfDepth(t *testing.T) {
	t.Parallel()
	plan := catalog.CREWGraphs
	plan.Families = []string{"halving"}
	study := sweep.OfPRAM("", "", plan, crew.SlowedBlocks(), kinds.Graphs.Member)
	result := study.Sweep(false, func(string, catalog.Point) {})
	t.Log(result.DepthExcess, result.Growths)
	if !strings.HasPrefix(fmt.Sprint(result.Err), "the depth grows faster than lg² n") {
		t.Error(result.Err)
	}
}
