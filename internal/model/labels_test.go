package model

import (
	"reflect"
	"slices"
	"testing"

	"github.com/lockstep/lockstep/spec"
)

func TestGroupsComeInTheOrderOfTheirFirstMembers(t *testing.T) {
	got := Groups([]spec.Vertex{5, spec.None, 0, 5, 2, 0})
	if want := [][]spec.Vertex{{0, 3}, {2, 5}, {4}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := Groups([]spec.Vertex{spec.None}); len(got) != 0 {
		t.Errorf("with no label: got %v", got)
	}
}

func TestFlaggedListsIndicesInOrder(t *testing.T) {
	if got, want := Flagged([]bool{true, false, false, true}), []spec.Vertex{0, 3}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
