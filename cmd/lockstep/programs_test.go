package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"time"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/testkit"
	"github.com/lockstep/lockstep/sequential"
)

// mergingBridges is the command "merging-bridges", which takes parallel edges for one and speaks JSON lines.
func mergingBridges() {
	requests := bufio.NewScanner(os.Stdin)
	requests.Buffer(nil, 1<<30)
	for requests.Scan() {
		in := testkit.Must(format.ReadOne(bytes.NewReader(requests.Bytes()), "request", format.Options{Simple: true}))
		answer.Bridges.WriteJSON(os.Stdout, in, sequential.Bridges(*in.Graph))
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
		fmt.Println(0)
		if os.Args[1] != "forks" {
			time.Sleep(time.Hour)
		}
	case "remembers":
		// Any edge spoils the later answers to graphs of three vertices.
		for isSpoilt := false; requests.Scan(); {
			in := testkit.Must(format.ReadOne(bytes.NewReader(requests.Bytes()), "request", format.Options{}))
			if isSpoilt && in.Graph.N == 3 {
				fmt.Println(`{"bridges":[[0,0]]}`)
				continue
			}
			isSpoilt = isSpoilt || len(in.Graph.Edges) > 0
			answer.Bridges.WriteJSON(os.Stdout, in, sequential.Bridges(*in.Graph))
		}
	case "chatters":
		for requests.Scan() {
			fmt.Println("thinking…")
		}
	}
}
