package mem

import (
	"slices"
	"syscall"
)

// arena is how much address space Go's heap reserves at a time.
const arena = 64 << 20

func budgets() []Budget {
	own := held(readFile("/proc/self/status"))
	return slices.Concat(system(readFile).machine(own), system(readFile).cgroups(own), ulimits())
}

// ulimits takes from each limit what is mapped outside the heap. Of the address space that is over
// a gigabyte, which Go's runtime reserves for its tables.
func ulimits() (budgets []Budget) {
	if limit, set := ulimit(syscall.RLIMIT_AS); set {
		arenas := (heapMapped()+arena-1)/arena + (limit-mapped("VmSize"))/arena
		budgets = append(budgets, Budget{Bytes: arenas * arena, Source: leftOf("ulimit -v", limit), Strict: true})
	}
	if limit, set := ulimit(syscall.RLIMIT_DATA); set {
		bytes := heapMapped() + limit - mapped("VmData")
		budgets = append(budgets, Budget{Bytes: bytes, Source: leftOf("ulimit -d", limit), Strict: true})
	}
	return budgets
}

func mapped(kind string) int64 { return sum(readFile("/proc/self/status"), kind) }

func ulimit(resource int) (bytes int64, set bool) {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(resource, &limit)
	return int64(limit.Cur), err == nil && limit.Cur < unlimited
}

// readFile takes half the system calls that os.ReadFile does.
func readFile(path string) string {
	fd, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return ""
	}
	defer syscall.Close(fd)
	var text []byte
	var block [4096]byte
	for {
		n, _ := syscall.Read(fd, block[:])
		if n <= 0 {
			return string(text)
		}
		text = append(text, block[:n]...)
	}
}
