// Package golang adapts gonum and dominikbraun/graph to Lockstep's problems. Its tests certify them.
package golang

func must(err error) {
	if err != nil {
		panic(err)
	}
}

func orPanic[T any](value T, err error) T {
	must(err)
	return value
}
