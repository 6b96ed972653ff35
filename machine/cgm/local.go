package cgm

import (
	"slices"
	"sync"
)

// A postOffice joins goroutines. A meeting takes time for its parcels, and not for every pair of processors.
type postOffice struct {
	posts     []post
	inboxes   []inbox
	differing []int64

	mu      sync.Mutex
	waiting int
	open    chan struct{}
}

type inbox struct {
	from []parcel
	data [][]byte
}

// A localCourier is one goroutine's view of it.
type localCourier struct {
	*postOffice
	rank int
}

func newLocalCouriers(count int) (couriers []courier) {
	office := &postOffice{posts: make([]post, count), inboxes: make([]inbox, count), open: make(chan struct{})}
	for rank := range count {
		couriers = append(couriers, localCourier{office, rank})
	}
	return couriers
}

func (l localCourier) Rank() int { return l.rank }
func (l localCourier) Size() int { return len(l.posts) }

// The parcels that carry gives to buffer last until the next meeting.
func (l localCourier) carry(out post, buffer func(from []parcel) []byte) (differing []int64) {
	l.posts[l.rank] = out
	l.barrier(l.sortMail)
	own := l.inboxes[l.rank]
	differing = l.differing
	if differing == nil && buffer != nil {
		rest := buffer(own.from)
		for _, data := range own.data {
			rest = rest[copy(rest, data):]
		}
	}
	clear(own.data)
	// No sender may change its items until they are copied.
	l.barrier(func() { clear(l.posts) })
	return differing
}

func (o *postOffice) sortMail() {
	o.differing = nil
	if slices.ContainsFunc(o.posts, func(its post) bool { return its.note != o.posts[0].note }) {
		for _, its := range o.posts {
			o.differing = append(o.differing, its.note)
		}
	}
	for i, old := range o.inboxes {
		o.inboxes[i] = inbox{old.from[:0], old.data[:0]}
	}
	for sender, its := range o.posts {
		for _, one := range its.to {
			box, size := &o.inboxes[one.peer], one.count*its.itemSize
			box.from, box.data = append(box.from, parcel{sender, one.count}), append(box.data, its.data[:size])
			its.data = its.data[size:]
		}
	}
}

// barrier waits for every goroutine. The last to come calls whileAllWait.
func (o *postOffice) barrier(whileAllWait func()) {
	o.mu.Lock()
	open := o.open
	o.waiting++
	if o.waiting == len(o.posts) {
		whileAllWait()
		o.waiting, o.open = 0, make(chan struct{})
		close(open)
	}
	o.mu.Unlock()
	<-open
}
