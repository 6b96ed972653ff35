package main

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/report"
)

// A session is one run's files and output.
type session struct {
	console   *report.Console
	out       *bufio.Writer
	json      bool
	files     []*os.File
	usedStdin bool
}

func (s *session) note(message string) { s.console.Say("note: " + message) }

func (s *session) open(path string) (catalog.File, error) {
	file, name := os.Stdin, "standard input"
	if path == "-" && s.usedStdin {
		return catalog.File{}, errors.New("only one file can be standard input")
	} else if path == "-" {
		s.usedStdin = true
	} else {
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
	return catalog.File{Reader: s.console.Reading(file, name, info.Size()), Name: name}, nil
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

// A result is written for people or for programs.
type result interface {
	WriteText(*bufio.Writer)
	WriteJSON(*bufio.Writer)
}

// print takes the graph's number in a file of many, or 0.
func (s *session) print(number int, r result) {
	if s.json {
		r.WriteJSON(s.out)
		return
	}
	s.heading(number)
	r.WriteText(s.out)
}

// tell writes a machine's cost after the answer, unless the JSON has it.
func (s *session) tell(report *catalog.Cost) {
	if report != nil && !s.json {
		s.out.Flush()
		s.console.Doing("")
		report.WriteText(os.Stderr)
	}
}

func (s *session) heading(number int) {
	if number > 1 {
		s.out.WriteByte('\n')
	}
	if number > 0 {
		fmt.Fprintf(s.out, "# graph %d\n", number)
	}
}
