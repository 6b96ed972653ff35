package main

import (
	"fmt"

	"github.com/lockstep/lockstep/internal/sweep"
)

func main() {
	for _, st := range sweep.Studies() {
		if st.Machine != "cgm" { continue }
		c, _ := st.Run(st.Families[0], 9, 0)
		fmt.Printf("%s\t%s\n", st.Name(), c.Gauges[0].Formula)
	}
}
