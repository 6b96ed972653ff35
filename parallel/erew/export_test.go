package erew

import (
	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
)

// Step3Levels returns the levels from which DFSRoots picks the zeros.
func Step3Levels(g spec.SpannedGraph) (levels []int, err error) {
	_, err = pram.Run(pram.EREW, pram.Options{}, func(m *pram.Machine) { levels = step3(m, g).Unload() })
	return levels, err
}
