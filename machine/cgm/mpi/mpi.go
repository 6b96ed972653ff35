//go:build mpi

package mpi

// #cgo pkg-config: ompi-c
// #include <mpi.h>
import "C"

import (
	"fmt"
	"runtime"
	"unsafe"

	"github.com/lockstep/lockstep/machine/cgm"
)

// MPI counts in 32 bits, so a longer message goes in pieces. For the same reason
// the data does not go by MPI_Alltoallv, whose offsets would limit a whole round.
var maxPiece = 1 << 30

type world struct{ rank, size int }

// Start joins the processes that mpirun started. Call it once, use the network
// only from the same goroutine, and call stop before the process ends. MPI itself
// ends every process if a transfer fails.
func Start() (_ cgm.Network, stop func(), err error) {
	runtime.LockOSThread()
	var provided, rank, size C.int
	if code := C.MPI_Init_thread(nil, nil, C.MPI_THREAD_FUNNELED, &provided); code != C.MPI_SUCCESS {
		return nil, nil, fmt.Errorf("MPI did not start: error %d", code)
	}
	C.MPI_Comm_rank(C.MPI_COMM_WORLD, &rank)
	C.MPI_Comm_size(C.MPI_COMM_WORLD, &size)
	return world{int(rank), int(size)}, func() { C.MPI_Finalize() }, nil
}

func (w world) Rank() int { return w.rank }
func (w world) Size() int { return w.size }

func (w world) AllToAll(data []byte, sizes []int, note int64, receive func([]int, []int64) ([]byte, bool)) {
	incoming, notes := w.exchangeEnvelopes(sizes, note)
	buffer, proceed := receive(append([]int{}, incoming...), notes)
	if !proceed {
		return
	}
	// MPI uses the buffers between the calls.
	var pinned runtime.Pinner
	defer pinned.Unpin()
	var requests []C.MPI_Request
	eachPiece := func(
		bytes []byte, sizes []int, post func(at unsafe.Pointer, length, peer C.int, request *C.MPI_Request),
	) {
		for peer, size := range sizes {
			for size > 0 {
				length := min(size, maxPiece)
				pinned.Pin(&bytes[0])
				var request C.MPI_Request
				post(unsafe.Pointer(&bytes[0]), C.int(length), C.int(peer), &request)
				requests = append(requests, request)
				bytes, size = bytes[length:], size-length
			}
		}
	}
	eachPiece(buffer, incoming, func(at unsafe.Pointer, length, peer C.int, request *C.MPI_Request) {
		C.MPI_Irecv(at, length, C.MPI_BYTE, peer, 0, C.MPI_COMM_WORLD, request)
	})
	eachPiece(data, sizes, func(at unsafe.Pointer, length, peer C.int, request *C.MPI_Request) {
		C.MPI_Isend(at, length, C.MPI_BYTE, peer, 0, C.MPI_COMM_WORLD, request)
	})
	C.MPI_Waitall(C.int(len(requests)), unsafe.SliceData(requests), nil)
}

func (w world) exchangeEnvelopes(sizes []int, note int64) (incoming []int, notes []int64) {
	out, in := make([][2]int64, w.size), make([][2]int64, w.size)
	for peer, size := range sizes {
		out[peer] = [2]int64{int64(size), note}
	}
	C.MPI_Alltoall(unsafe.Pointer(&out[0]), 2, C.MPI_INT64_T,
		unsafe.Pointer(&in[0]), 2, C.MPI_INT64_T, C.MPI_COMM_WORLD)
	for _, envelope := range in {
		incoming, notes = append(incoming, int(envelope[0])), append(notes, envelope[1])
	}
	return incoming, notes
}
