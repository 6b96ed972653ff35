// Package model is the border between a Go program and a model of a parallel machine. It knows which
// types a machine can hold and how many words they take, how the labels that it unloads become an
// answer, and at which line of the program it stopped.
package model
