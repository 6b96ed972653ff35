package certify

import (
	"fmt"
	"os"
	"strconv"
	"strings"
)

// threadUsages asks the scheduler about every thread of a process and of its descendants.
func threadUsages(pid int) map[int]usage {
	usages := map[int]usage{}
	for pending := []string{strconv.Itoa(pid)}; len(pending) > 0; pending = pending[1:] {
		folder := "/proc/" + pending[0] + "/task/"
		threads, _ := os.ReadDir(folder) // What has just ended is left out.
		for _, thread := range threads {
			var used usage
			id, _ := strconv.Atoi(thread.Name())
			times, _ := os.ReadFile(folder + thread.Name() + "/schedstat")
			if _, err := fmt.Sscan(string(times), &used.ran, &used.waited); err == nil {
				usages[id] = used
			}
			children, _ := os.ReadFile(folder + thread.Name() + "/children")
			pending = append(pending, strings.Fields(string(children))...)
		}
	}
	return usages
}
