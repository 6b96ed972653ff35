package main

import (
	"testing"

	"golang.org/x/tools/go/analysis/analysistest"
)

const (
	moduleRoot = "../.."
	testdata   = "./cmd/lockstep-vet/testdata/"
)

// The comments in the test data say what must be found. Any other finding fails the test.
func TestMistakesAreFoundAndHonestCodeIsLeftAlone(t *testing.T) {
	analysistest.Run(t, moduleRoot, analyzer, testdata+"steps", testdata+"shares", testdata+"honest")
}
