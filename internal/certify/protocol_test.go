package certify

import (
	"testing"

	"github.com/lockstep/lockstep/spec"
)

func TestJSONAnswersAreReadStrictly(t *testing.T) {
	for _, output := range []string{"", "[[0,1,2]]", "[[0]]", "[[0,1]] [[0,1]]", "[[0,1.5]]", `{"edges":[]}`} {
		if edges, err := decodeJSON[[]spec.Edge]([]byte(output)); err == nil {
			t.Errorf("%q is read as %v", output, edges)
		}
	}
	if edges, err := decodeJSON[[]spec.Edge]([]byte(" [[0, 1]]\r\n")); err != nil || len(edges) != 1 {
		t.Error(edges, err)
	}
}
