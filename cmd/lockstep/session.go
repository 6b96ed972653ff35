package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/cli"
)

// A session is one run's files and output.
type session struct {
	*cli.Session
	files     []*os.File
	usedStdin bool
}

func (s *session) note(message string) { s.Console.Say("note: " + message) }

func (s *session) open(path string) (catalog.File, error) {
	file, name := os.Stdin, "standard input"
	switch {
	case path == "-" && s.usedStdin:
		return catalog.File{}, errors.New("only one file can be standard input")
	case path == "-":
		s.usedStdin = true
	default:
		var err error
		if file, err = os.Open(path); err != nil {
			return catalog.File{}, withoutOperation(err)
		}
		name, s.files = path, append(s.files, file)
	}
	info, err := file.Stat()
	if err != nil {
		return catalog.File{}, withoutOperation(err)
	}
	if info.IsDir() {
		return catalog.File{}, fmt.Errorf("%s: this is a folder, not a file", name)
	}
	return catalog.File{Reader: s.Console.Reading(file, name, info.Size()), Name: name}, nil
}

func withoutOperation(err error) error {
	if failed := (*fs.PathError)(nil); errors.As(err, &failed) {
		return fmt.Errorf("%s: %w", failed.Path, failed.Err)
	}
	return err
}

func (s *session) closeFiles() {
	for _, file := range s.files {
		file.Close()
	}
}

// print takes the graph's number in a file of many, or 0.
func (s *session) print(number int, r cli.Result) {
	if !s.JSON {
		s.heading(number)
	}
	s.Print(r)
}

// tell writes a machine's cost after the answer, unless the JSON has it.
func (s *session) tell(cost *catalog.Cost) {
	if cost != nil && !s.JSON {
		s.Out.Flush()
		s.Console.Doing("")
		cost.WriteText(os.Stderr)
	}
}

func (s *session) heading(number int) {
	if number > 1 {
		s.Out.WriteByte('\n')
	}
	if number > 0 {
		fmt.Fprintf(s.Out, "# graph %d\n", number)
	}
}
