//go:build unix

package main

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

type result struct {
	seconds           float64
	kibibytes, status int
}

func (r result) String() string { return fmt.Sprintf("%.2f s, %d MiB", r.seconds, r.kibibytes>>10) }

// underTime has GNU time start the command, since a child of this process would inherit its peak memory.
func (b bench) underTime(command []string) *exec.Cmd {
	return exec.Command("/usr/bin/time", append([]string{"-q", "-f", "%M", "-o", b.path("memory")}, command...)...)
}

func (b bench) finish(process *exec.Cmd, seconds float64) result {
	text, _ := os.ReadFile(b.path("memory"))
	kibibytes, _ := strconv.Atoi(strings.TrimSpace(string(text)))
	return result{seconds, kibibytes, process.ProcessState.ExitCode()}
}

// measure returns the median run, from start to exit.
func (b bench) measure(runs int, output string, command ...string) (result, error) {
	var results []result
	var failure error
	for range runs {
		file, err := os.Create(b.path(output))
		if err != nil {
			return result{}, err
		}
		process := b.underTime(command)
		process.Stdout = file
		began := time.Now()
		if err := process.Run(); err != nil {
			failure = fmt.Errorf("%v: %w", command, err)
		}
		results = append(results, b.finish(process, time.Since(began).Seconds()))
		file.Close()
	}
	slices.SortFunc(results, func(a, b result) int { return cmp.Compare(a.seconds, b.seconds) })
	return results[runs/2], failure
}

// measureToFirstLine leaves out the time that a rival takes to print, and to exit.
func (b bench) measureToFirstLine(_ int, output string, command ...string) (result, error) {
	file, err := os.Create(b.path(output))
	if err != nil {
		return result{}, err
	}
	defer file.Close()
	process := b.underTime(command)
	process.Stderr = os.Stderr
	pipe, _ := process.StdoutPipe()
	began := time.Now()
	if err := process.Start(); err != nil {
		return result{}, err
	}
	lines := bufio.NewReader(pipe)
	lines.ReadString('\n')
	seconds := time.Since(began).Seconds()
	lines.WriteTo(file)
	err = process.Wait()
	return b.finish(process, seconds), err
}

// startUp returns the median seconds of a short command, without those of GNU time.
func startUp(command ...string) (float64, error) {
	seconds := make([]float64, 51)
	for i := range seconds {
		began := time.Now()
		if err := exec.Command(command[0], command[1:]...).Run(); err != nil {
			return 0, err
		}
		seconds[i] = time.Since(began).Seconds()
	}
	slices.Sort(seconds)
	return seconds[len(seconds)/2], nil
}

// python prefers the system's, for which Debian packages igraph.
func python() string {
	if exec.Command("/usr/bin/python3", "-c", "import igraph").Run() == nil {
		return "/usr/bin/python3"
	}
	return "python3"
}

// sortedLines also sorts each line's words.
func sortedLines(path string) (lines []string, err error) {
	text, err := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		lines = append(lines, strings.Join(slices.Sorted(strings.FieldsSeq(line)), " "))
	}
	slices.Sort(lines)
	return lines, err
}
