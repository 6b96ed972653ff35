package cgm

import "slices"

// A Network joins the processors of a run.
type Network interface {
	Rank() int
	Size() int
	// AllToAll sends the next sizes[i] bytes of data, and the note, to each processor i.
	// It gives receive the sizes and notes that came, and fills the buffer that
	// receive returns, in the senders' order. Either every processor's receive
	// proceeds, or none does.
	AllToAll(
		data []byte, sizes []int, note int64, receive func(sizes []int, notes []int64) (buffer []byte, proceed bool),
	)
}

// A post is what a processor brings to a meeting.
type post struct {
	data     []byte
	to       []parcel
	itemSize int
	note     int64
}

// A courier takes a processor's posts.
type courier interface {
	Rank() int
	Size() int
	// carry returns every processor's note if they differ. Otherwise it fills the buffer, if there is one.
	carry(out post, buffer func(from []parcel) []byte) (differing []int64)
}

type networkCourier struct{ Network }

func (n networkCourier) carry(out post, buffer func(from []parcel) []byte) (differing []int64) {
	sizes := make([]int, n.Size())
	for _, one := range out.to {
		sizes[one.peer] = one.count * out.itemSize
	}
	n.AllToAll(out.data, sizes, out.note, func(sizes []int, notes []int64) ([]byte, bool) {
		if slices.Min(notes) != slices.Max(notes) {
			differing = slices.Clone(notes)
		}
		if differing != nil || buffer == nil {
			return nil, false
		}
		var from []parcel
		for peer, size := range sizes {
			if size > 0 {
				from = append(from, parcel{peer, size / out.itemSize})
			}
		}
		return buffer(from), true
	})
	return differing
}
