// Package sequential solves every problem on flat arrays and without recursion,
// in time linear in the size of its input and answer unless a function says otherwise.
//
// Graphs may have loops, parallel edges and several components. Each function
// requires an input that passes its Validate method, and does not check it
// again.
package sequential
