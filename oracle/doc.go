// Package oracle judges claimed answers.
//
// Each judge takes a problem's input and an answer from any source. It returns
// nil for every right answer, a [*Rejection] for every other, and a
// [*spec.InputError] if the input itself is not valid. Order within and among
// lists is free unless it is the answer, and an edge may be given from either
// end, though an arc may not.
//
// The judges run in nearly linear time, except as noted at [CycleBasis] and
// [ShortestPaths]. They share no code with the solvers, and use other methods.
package oracle
