package cgm_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

func TestAnIncompleteAlgorithmNamesWhatItLacks(t *testing.T) {
	var a cgm.Algorithm[int, int]
	lacks := func(want string) {
		t.Helper()
		if _, _, err := a.Run(1, cgm.Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	one := formula.Sum("", formula.Constant(1))
	lacks("no bound in Rounds")
	a.Rounds = one
	lacks("no bound in H")
	a.H = one
	lacks("no bound in Memory")
	a.Memory = one
	lacks("no Size")
	a.Size = func(int) (spec.Size, error) { return spec.Size{}, nil }
	lacks("no Program")
}
