package mpi_test

import (
	"fmt"
	"log"

	"github.com/lockstep/lockstep/machine/cgm"
	"github.com/lockstep/lockstep/machine/cgm/mpi"
	"github.com/lockstep/lockstep/parallel/coarse"
	"github.com/lockstep/lockstep/spec"
)

// Build this with -tags mpi, and start it by mpirun. Only rank 0's input is read.
func ExampleStart() {
	world, stop, err := mpi.Start()
	if err != nil {
		log.Fatal(err)
	}
	defer stop()
	ranks, cost, err := coarse.ListRank.Run(spec.List{1, 2, 2}, cgm.Options{Network: world})
	if world.Rank() == 0 {
		fmt.Println(ranks, cost.Rounds, err)
	}
}
