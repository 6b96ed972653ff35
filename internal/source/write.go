package source

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
)

// A Pending file is written, under another name.
type Pending struct{ path, temporary string }

// Write replaces the file, unless write fails. A device or a pipe is written in place.
func Write(path string, write func(io.Writer) error) error {
	if info, err := os.Lstat(path); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		var whole bytes.Buffer
		if err := write(&whole); err != nil {
			return err
		}
		return named(path, os.WriteFile(path, whole.Bytes(), 0o666))
	}
	file, err := Prepare(path, write)
	defer file.Discard()
	if err != nil {
		return err
	}
	return file.Commit()
}

// Prepare is the first half of Write. Call Discard afterwards, even if it fails.
func Prepare(path string, write func(io.Writer) error) (Pending, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return Pending{}, fmt.Errorf("%s: this is a folder, not a file", path)
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".lockstep-*")
	if err != nil {
		return Pending{}, named(path, err)
	}
	w := bufio.NewWriter(file)
	return Pending{path, file.Name()}, named(path, cmp.Or(write(w), w.Flush(), file.Chmod(0o644), file.Close()))
}

// Commit gives the file its name.
func (p Pending) Commit() error { return named(p.path, os.Rename(p.temporary, p.path)) }

// Discard removes the file, unless it was committed.
func (p Pending) Discard() { os.Remove(p.temporary) }

func named(path string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", path, cmp.Or(errors.Unwrap(err), err))
}
