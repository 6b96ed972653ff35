// Package properties certifies a Go function in one line of a test:
//
//	func TestBridges(t *testing.T) { properties.Bridges(t, myBridges) }
//	func FuzzBridges(f *testing.F) { properties.Bridges(f, myBridges) }
//
// It is the engine of "lockstep certify": small inputs first, then random and large
// ones, with panics caught and the failure shrunk. Given a [*testing.F], it fuzzes.
//
// [Check] does the same for a problem of your own, and [Compare] for two functions that should agree.
// [OnPRAM] and [OnCGM] certify a parallel algorithm together with its bound.
// [SweepPRAM] and [SweepCGM] test that the bound is tight and hides no growth.
// [Inputs] are generators for properties of your own.
package properties
