package mem

import (
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"
)

const refused = 7

type link struct {
	next *link
	_    [100]byte
}

var chain *link

// endings are ways for a guarded process to end.
var endings = map[string]func(){
	"one array": func() { kept = make([]byte, 3*gib/2) },
	"small objects": func() {
		for {
			chain = &link{next: chain}
		}
	},
	"many goroutines": func() {
		for range 8 {
			go func() {
				for arrays := [][]byte{}; ; {
					arrays = append(arrays, make([]byte, mib))
				}
			}()
		}
		select {}
	},
	"cgroup": func() {
		go watch(func() []Budget {
			return []Budget{{Bytes: 64 * mib, Source: "a cgroup", held: held(readFile("/proc/self/status"))}}
		})
		for range 128 {
			for range 8192 {
				chain = &link{next: chain}
			}
			time.Sleep(time.Millisecond)
		}
		time.Sleep(time.Minute)
	},
	"panic":       func() { panic("on purpose") },
	"fatal error": func() { new(sync.Mutex).Unlock() },
}

func TestMain(m *testing.M) {
	ending := endings[os.Getenv("ENDING")]
	if ending == nil {
		os.Exit(m.Run())
	}
	resource, kind := syscall.RLIMIT_AS, "VmSize"
	if os.Getenv("ULIMIT") == "-d" {
		resource, kind = syscall.RLIMIT_DATA, "VmData"
	}
	runtime.GOMAXPROCS(2)
	limit := uint64(mapped(kind) + 512*mib)
	if err := syscall.Setrlimit(resource, &syscall.Rlimit{Cur: limit, Max: limit}); err != nil {
		panic(err)
	}
	Guard("guard: ", refused)
	ending()
}

func end(ending, ulimit string) (output string, status int) {
	command := exec.Command(os.Args[0])
	command.Env = append(os.Environ(), "ENDING="+ending, "ULIMIT="+ulimit)
	text, _ := command.CombinedOutput()
	return string(text), command.ProcessState.ExitCode()
}

func TestRunningOutOfMemoryGivesOneLine(t *testing.T) {
	for _, c := range []struct{ ending, ulimit, want string }{
		{"one array", "-v", `1\.5 GiB of memory, but \d+ MiB is at hand \(what is left of ulimit -v`},
		{"small objects", "-v", `ulimit -v`},
		{"small objects", "-d", `ulimit -d`},
		{"many goroutines", "-v", `ulimit -v`},
		{"many goroutines", "-d", `ulimit -d`},
		{"cgroup", "-v", `the 64 MiB of memory at hand \(a cgroup\)`},
	} {
		output, status := end(c.ending, c.ulimit)
		line := regexp.MustCompile(`^guard: this needs more than .*` + c.want + `.*\n$`)
		if status != refused || !line.MatchString(output) {
			t.Errorf("%s, ulimit %s: exit status %d after %.300q", c.ending, c.ulimit, status, output)
		}
	}
}

func TestOtherCrashesKeepTheirDumps(t *testing.T) {
	for ending, want := range map[string]string{
		"panic":       "panic: on purpose\n",
		"fatal error": "fatal error: sync: unlock of unlocked mutex\n",
	} {
		output, status := end(ending, "-v")
		if status == refused || !strings.HasPrefix(output, want) || !strings.Contains(output, "goroutine 1") {
			t.Errorf("%s: exit status %d after %.300q", ending, status, output)
		}
	}
}
