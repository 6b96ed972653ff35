package primitive

import (
	"math/bits"

	"github.com/lockstep/lockstep/machine/pram"
	"github.com/lockstep/lockstep/spec"
	"github.com/lockstep/lockstep/spec/formula"
)

// An election decides who splices out whom, where the tops of several queues are
// adjacent in the list. Such a chain is cut into pieces of O(lg lg n), and in each
// the elements deepest in their queues become rulers. The others are their subjects:
// a ruler splices those out over the next rounds, and their own queues move on.
type election struct {
	n, queueLength int
	queues         *pram.Array[queue]
	// Each element hears from its two neighbours in cells of its own.
	fromPred, fromSucc *pram.Array[message]
}

// A queue is one processor's state.
type queue struct {
	top, pred, succ int32
	// spliced counts the elements that this processor has removed.
	spliced int32
	own     message
	// competing holds during an election, and the rest are its result for a ruler.
	competing, subjectBefore, subjectAfter, alone bool
	// outranksPred and outranksSucc compare depth, then colour, within the chain.
	outranksPred, outranksSucc bool
}

type message struct {
	// round tells a message from a stale one.
	round  int32
	colour uint8
	// startsPiece marks a local minimum of colour. A subject that faces left has its ruler before it.
	startsPiece, facesLeft bool
}

func newElection(m *pram.Machine, n int) election {
	processors := max(1, n/max(1, spec.Lg(n)))
	length := max(1, formula.Ceil(n, processors))
	queues := Map(m, "queues", formula.Ceil(n, length), func(i int) queue { return queue{top: int32(i * length)} })
	return election{
		n:           n,
		queueLength: length,
		queues:      queues,
		fromPred:    pram.NewArray[message](m, "from the predecessor", n),
		fromSucc:    pram.NewArray[message](m, "from the successor", n),
	}
}

// elect reads the list through neighbours, and tells each subject whether another lies beyond it.
func (c election) elect(round int32, neighbours func(v int) (pred, succ int32), enlist func(subject int, beyond bool)) {
	m := c.queues.Machine()
	defer m.Phase("elect")()
	m.Step(c.queues.Len(), func(i int) {
		q, end := c.queues.Get(i), min(c.n, (i+1)*c.queueLength)
		if !q.subjectBefore && !q.subjectAfter && int(q.top) < end {
			q.pred, q.succ = neighbours(int(q.top))
			q.competing, q.own = true, message{round: round, colour: toss(q.top, q.succ)}
			c.tell(i, q)
		}
	})
	c.hear(func(i int, q queue, _, succ message) {
		other := spec.None
		if succ.sent() {
			other = int32(succ.colour)
		}
		q.own.colour = toss(int32(q.own.colour), other)
		c.tell(i, q)
	})
	c.hear(func(i int, q queue, pred, succ message) {
		q.own.startsPiece = pred.sent() && succ.sent() && q.own.colour < min(pred.colour, succ.colour)
		q.outranksPred = pred.sent() && c.outranks(q, q.pred, pred)
		q.outranksSucc = succ.sent() && c.outranks(q, q.succ, succ)
		q.own.facesLeft = pred.sent() && !q.own.startsPiece && !q.outranksPred
		c.tell(i, q)
	})
	c.hear(func(i int, q queue, pred, succ message) {
		before := q.outranksPred && !q.own.startsPiece && !pred.facesLeft
		after := succ.sent() && succ.facesLeft
		facesRight := succ.sent() && !succ.startsPiece && !q.outranksSucc
		if q.own.facesLeft || facesRight {
			enlist(int(q.top), before || after)
			q.top++
		} else {
			q.subjectBefore, q.subjectAfter, q.alone = before, after, !before && !after
		}
		q.competing = false
		c.queues.Set(i, q)
	})
}

// toss is Cole and Vishkin's deterministic coin: neighbours with different colours get different, far smaller ones.
func toss(own, successors int32) uint8 {
	index := 0
	if successors != spec.None {
		index = bits.TrailingZeros32(uint32(own ^ successors))
	}
	return uint8(2*index) + uint8(own>>index&1)
}

func (c election) outranks(q queue, neighbour int32, its message) bool {
	depth, itsDepth := int(q.top)%c.queueLength, int(neighbour)%c.queueLength
	return depth > itsDepth || depth == itsDepth && q.own.colour > its.colour
}

func (c election) tell(i int, q queue) {
	c.queues.Set(i, q)
	if q.pred != spec.None {
		c.fromSucc.Set(int(q.pred), q.own)
	}
	if q.succ != spec.None {
		c.fromPred.Set(int(q.succ), q.own)
	}
}

// hear is a step of the competing processors. A neighbour that is not competing has no message.
func (c election) hear(act func(i int, q queue, pred, succ message)) {
	c.queues.Machine().Step(c.queues.Len(), func(i int) {
		if q := c.queues.Get(i); q.competing {
			pred, succ := c.fromPred.Get(int(q.top)), c.fromSucc.Get(int(q.top))
			act(i, q, pred.ifIn(q.own.round), succ.ifIn(q.own.round))
		}
	})
}

func (m message) ifIn(round int32) message {
	if m.round != round {
		return message{}
	}
	return m
}

func (m message) sent() bool { return m.round != 0 }
