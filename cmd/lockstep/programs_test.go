package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"github.com/lockstep/lockstep/internal/zoo"
)

// serveAnimal is the command "zoo NAME".
func serveAnimal() {
	animals := zoo.All()
	if err := animals[slices.IndexFunc(animals, func(a zoo.Animal) bool { return a.Name == os.Args[1] })].Serve(os.Stdin, os.Stdout); err != nil {
		panic(err)
	}
}

// misbehave is the command "misbehave HOW", a program for the bridges of graphs that have none.
func misbehave() {
	requests := bufio.NewScanner(os.Stdin)
	switch os.Args[1] {
	case "sleeps":
		time.Sleep(time.Hour)
	case "hangs":
		requests.Scan()
		time.Sleep(time.Hour)
	case "floods":
		for {
			os.Stdout.Write(bytes.Repeat([]byte("1 "), 1000))
			os.Stderr.Write(bytes.Repeat([]byte("noise\n"), 1000))
		}
	case "dies":
		fmt.Fprintln(os.Stderr, "\x1b[2J</failure> last words")
		self, _ := os.FindProcess(os.Getpid())
		self.Kill()
	case "buffers":
		buffered := bufio.NewWriter(os.Stdout)
		defer buffered.Flush()
		for requests.Scan() {
			fmt.Fprintln(buffered, `{"bridges":[]}`)
		}
	case "forks", "forks-and-hangs":
		child := exec.Command("misbehave", "sleeps")
		child.Stdout, child.Stderr = os.Stdout, os.Stderr
		child.Start()
		os.WriteFile(os.Args[2], fmt.Append(nil, child.Process.Pid), 0o600)
		if fmt.Println(0); os.Args[1] != "forks" {
			time.Sleep(time.Hour)
		}
	case "chatters":
		for requests.Scan() {
			fmt.Println("thinking…")
		}
	}
}

// BenchmarkZoo runs the command with its default settings on each faulty program.
func BenchmarkZoo(b *testing.B) {
	var seconds []float64
	for _, animal := range zoo.All() {
		if animal.Kind != "" {
			began := time.Now()
			report, _ := lockstep(b, nil, exitRejected, "certify", animal.Problem.Describe().Name, "--jsonl", "--save", b.TempDir(), "--", "zoo", animal.Name)
			if seconds = append(seconds, time.Since(began).Seconds()); report[0]["failure"].(map[string]any)["kind"] != animal.Kind {
				b.Errorf("%s: %.300v", animal.Name, report)
			} else if seconds[len(seconds)-1] > 2 {
				b.Logf("%s: %.1f s", animal.Name, seconds[len(seconds)-1])
			}
		}
	}
	slices.Sort(seconds)
	b.ReportMetric(float64(len(seconds)), "faults")
	b.ReportMetric(seconds[len(seconds)/2], "median-s")
}

func BenchmarkSmallCases(b *testing.B) {
	report, _ := lockstep(b, nil, exitDone, "certify", "bridges", "--jsonl", "--max-n", "8", "--budget", "4s", "--", "zoo", "bridges/textbook")
	b.ReportMetric(report[0]["cases"].(float64)/4, "cases/s")
}
