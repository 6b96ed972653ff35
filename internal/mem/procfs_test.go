package mem

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestBudgetsAreReadFromTheSystemsFiles(t *testing.T) {
	type files = map[string]string
	const (
		own      = 100 * mib
		v1, v2   = "/sys/fs/cgroup/memory/", "/sys/fs/cgroup/"
		withSwap = "MemAvailable: 8388608 kB\nSwapFree: 1048576 kB\n"
	)
	mibs := func(n int) string { return fmt.Sprintln(n * mib) }
	for _, c := range []struct {
		name   string
		files  files
		want   int64
		source string
	}{
		{"nothing to read", nil, unlimited, "no limit"},
		{"memory and swap", files{"/proc/meminfo": withSwap}, own + 9*gib, "machine"},
		{"no overcommit", files{
			"/proc/meminfo":                  withSwap + "CommitLimit: 4194304 kB\nCommitted_AS: 3145728 kB\n",
			"/proc/sys/vm/overcommit_memory": "2\n",
		}, own + gib, "CommitLimit"},
		{"a cgroup with no limit", files{"/proc/self/cgroup": "0::/a\n", v2 + "a/memory.max": "max\n"},
			unlimited, "no limit"},
		{"a parent's limit, shared with others and the cache", files{
			"/proc/self/cgroup": "0::/a/b\n", v2 + "a/b/memory.max": mibs(2048), v2 + "a/memory.max": mibs(1024),
			v2 + "a/memory.current": mibs(600), v2 + "a/memory.stat": "anon 1\ninactive_file " + mibs(300),
		}, 824 * mib, "cgroup's limit, 1.0 GiB"},
		{"a cgroup that may swap", files{
			"/proc/meminfo": withSwap, "/proc/self/cgroup": "0::/\n",
			v2 + "memory.max": mibs(512), v2 + "memory.swap.max": mibs(256),
		}, 768 * mib, "cgroup's limit, 512 MiB"},
		{"version 1, in a container that may not swap", files{
			"/proc/meminfo": withSwap, "/proc/self/cgroup": "5:cpu:/x\n4:memory:/docker/1f\n",
			v1 + "memory.limit_in_bytes": mibs(512), v1 + "memory.memsw.limit_in_bytes": mibs(512),
		}, 512 * mib, "cgroup's limit, 512 MiB"},
		{"version 1 with no limit", files{
			"/proc/self/cgroup": "4:memory:/\n", v1 + "memory.limit_in_bytes": "9223372036854771712\n",
		}, unlimited, "no limit"},
	} {
		read := system(func(path string) string { return c.files[path] })
		got := least(slices.Concat(read.machine(own), read.cgroups(own)))
		if got.Bytes != c.want || !strings.Contains(got.Source, c.source) {
			t.Errorf("%s: got %+v, want %d from %q", c.name, got, c.want, c.source)
		}
	}
}
