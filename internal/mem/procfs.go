package mem

import (
	"path"
	"slices"
	"strconv"
	"strings"
)

// A system reads Linux's files under /proc and /sys. A file that cannot be read is empty.
type system func(path string) string

// figure finds a line such as "VmSize: 12 kB" or "inactive_file 4096", and returns it in bytes.
func figure(text, name string) (bytes int64, found bool) {
	for line := range strings.Lines(text) {
		if !strings.HasPrefix(line, name) {
			continue
		}
		fields := strings.Fields(line)
		if len(fields) < 2 || strings.TrimSuffix(fields[0], ":") != name {
			continue
		}
		bytes, found = number(fields[1])
		if slices.Contains(fields, "kB") {
			bytes <<= 10
		}
		return bytes, found
	}
	return 0, false
}

// sum adds up those of the figures that the text has.
func sum(text string, names ...string) (total int64) {
	for _, name := range names {
		bytes, _ := figure(text, name)
		total += bytes
	}
	return total
}

func number(text string) (value int64, ok bool) {
	value, err := strconv.ParseInt(strings.TrimSpace(text), 10, 64)
	return value, err == nil
}

// held is the memory of a process that the kernel cannot just drop, by its status file.
func held(status string) int64 { return sum(status, "RssAnon", "VmSwap") }

// machine returns the budgets that the machine sets for a process that already holds some memory.
func (read system) machine(own int64) (budgets []Budget) {
	info := read("/proc/meminfo")
	if available, known := figure(info, "MemAvailable"); known {
		budgets = append(budgets, Budget{
			Bytes:  own + available + sum(info, "SwapFree"),
			Source: "what the machine has available",
			held:   own,
		})
	}
	const neverOvercommit = 2
	if mode, _ := number(read("/proc/sys/vm/overcommit_memory")); mode == neverOvercommit {
		budgets = append(budgets, Budget{
			Bytes:  own + sum(info, "CommitLimit") - sum(info, "Committed_AS"),
			Source: "what the machine's CommitLimit leaves",
			Strict: true,
		})
	}
	return budgets
}

// A hierarchy is where one version of cgroups keeps its figures.
type hierarchy struct {
	mount, limit, usage string
	// cache is the part of the usage that the kernel drops before it kills.
	cache []string
	// swapLimit bounds the swap, or if swapWithMemory, the swap and the memory together.
	swapLimit      string
	swapWithMemory bool
}

var (
	cgroupV1 = hierarchy{
		mount: "/sys/fs/cgroup/memory", limit: "memory.limit_in_bytes", usage: "memory.usage_in_bytes",
		cache:     []string{"total_active_file", "total_inactive_file"},
		swapLimit: "memory.memsw.limit_in_bytes", swapWithMemory: true,
	}
	cgroupV2 = hierarchy{
		mount: "/sys/fs/cgroup", limit: "memory.max", usage: "memory.current",
		cache:     []string{"active_file", "inactive_file", "slab_reclaimable"},
		swapLimit: "memory.swap.max",
	}
)

// cgroups returns a budget for each cgroup with a limit that the process is in.
func (read system) cgroups(own int64) (budgets []Budget) {
	for line := range strings.Lines(read("/proc/self/cgroup")) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		switch {
		case len(fields) < 3:
		case fields[1] == "":
			budgets = append(budgets, read.lineage(cgroupV2, fields[2], own)...)
		case slices.Contains(strings.Split(fields[1], ","), "memory"):
			budgets = append(budgets, read.lineage(cgroupV1, fields[2], own)...)
		}
	}
	return budgets
}

// lineage goes from a cgroup up to the root, since a limit binds all beneath it. That also finds
// the limit in a container, which may see the host's name for its cgroup but have it mounted as the root.
func (read system) lineage(h hierarchy, group string, own int64) (budgets []Budget) {
	for group = path.Clean("/" + group); ; group = path.Dir(group) {
		folder := path.Join(h.mount, group) + "/"
		if limit, set := number(read(folder + h.limit)); set && limit < unlimited {
			usage, _ := number(read(folder + h.usage))
			others := max(0, usage-sum(read(folder+"memory.stat"), h.cache...)-own)
			bytes := limit - others + read.swap(h, folder, limit)
			budgets = append(budgets, Budget{Bytes: bytes, Source: leftOf("the cgroup's limit", limit), held: own})
		}
		if group == "/" {
			return budgets
		}
	}
}

// swap returns how far a cgroup may go past its limit, by swapping.
func (read system) swap(h hierarchy, folder string, limit int64) int64 {
	usable := sum(read("/proc/meminfo"), "SwapFree") + sum(read("/proc/self/status"), "VmSwap")
	allowed, set := number(read(folder + h.swapLimit))
	if !set {
		return usable
	}
	if h.swapWithMemory {
		allowed -= limit
	}
	return max(0, min(usable, allowed))
}

func leftOf(name string, limit int64) string {
	return "what is left of " + name + ", " + string(appendSize(nil, limit))
}
