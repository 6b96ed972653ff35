package format_test

import (
	"testing"

	"github.com/lockstep/lockstep/format"
)

func TestArcsStayApartAndLoopsStay(t *testing.T) {
	const file = "2 1\n1 2\n2 1\n7 7\n7 7\n"
	checkReadings(t, arcs, []reading{{file, "1>2 2>1 7>7"}})
	checkReadings(t, declared, []reading{{file, "1-2"}, {"# Directed graph\n" + file, "1>2 2>1 7>7"}})
	checkReadings(t, format.Options{}, []reading{{"# Directed graph\n" + file, "1-2"}})
	checkReadings(t, format.Options{Direction: format.AsArcs, Simple: true}, []reading{{file, "1>2 2>1"}})
	checkReadings(t, format.Options{Direction: format.AsArcs, Multi: true}, []reading{{file, "1>2 2>1 2>1 7>7 7>7"}})
}
