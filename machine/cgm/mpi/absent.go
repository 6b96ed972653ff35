//go:build !mpi

package mpi

import (
	"errors"

	"github.com/lockstep/lockstep/machine/cgm"
)

// Start fails, since this build has no MPI.
func Start() (world cgm.Network, stop func(), err error) {
	return nil, nil, errors.New(`this build has no MPI; "make mpi" builds one that has, with Open MPI and a C compiler`)
}
