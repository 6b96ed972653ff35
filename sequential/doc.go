// Package sequential solves every problem in time linear in the size of its
// input and answer, on flat arrays and without recursion.
//
// Graphs may have loops, parallel edges and several components. Each function
// requires an input that passes its Validate method, and does not check it
// again.
package sequential
