// Package fuzz holds the native fuzz targets: one for each reader, and one for
// each problem, which holds its solvers and its judge against the definition.
//
//	go test ./fuzz -fuzz '^FuzzBridges$'
package fuzz
