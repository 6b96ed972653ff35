// Package mpi runs the programs of package cgm on Open MPI, with a process for each processor.
//
// It needs cgo and the build tag "mpi"; without the tag, [Start] returns an error.
package mpi
