package certify

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/internal/cases"
	"github.com/lockstep/lockstep/internal/catalog"
	"github.com/lockstep/lockstep/internal/outfile"
	"github.com/lockstep/lockstep/internal/source"
	"github.com/lockstep/lockstep/spec"
)

// savedVersion changes only with a migration from every earlier one, whose samples stay in testdata.
const savedVersion = 1

type savedFile struct {
	Version int             `json:"version"`
	Problem string          `json:"problem"`
	Kind    string          `json:"kind"`
	Reason  string          `json:"reason"`
	Seed    uint64          `json:"seed"`
	Inputs  []string        `json:"inputs"`
	Request json.RawMessage `json:"request"`
}

// Save writes the failure into a folder, under a name that depends only on the problem and the request.
func (r *Result) Save(folder string) (path string, err error) {
	request := Encode(r.Failure.Request, false)
	digest := sha256.Sum256(request)
	path = filepath.Join(folder, fmt.Sprintf("%s-%x.json", r.Problem.Name, digest[:5]))
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return "", err
	}
	return path, outfile.Write(path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(savedFile{savedVersion, r.Problem.Name, r.Failure.Kind, r.Failure.Reason, r.Seed, append([]string{}, r.Inputs...), request})
	})
}

// LoadAll reads the problem's counterexamples in a folder, which need not exist.
func LoadAll(folder string, problem catalog.Description) (requests []spec.Request, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), ".json") && !entry.IsDir() {
			r, err := Load(filepath.Join(folder, entry.Name()), problem)
			if err == nil {
				requests = append(requests, r)
			} else if !errors.Is(err, errOtherProblem) {
				return nil, err
			}
		}
	}
	return requests, nil
}

var errOtherProblem = errors.New("this is not a counterexample for the problem")

// Load reads a saved counterexample.
func Load(path string, problem catalog.Description) (r spec.Request, err error) {
	text, err := readText(path)
	if err != nil {
		return r, err
	}
	var saved savedFile
	var syntax *json.SyntaxError
	var mistyped *json.UnmarshalTypeError
	at := func(offset int64, cause string) error {
		return &format.Error{File: path, Line: 1 + bytes.Count(text[:offset], []byte("\n")), Cause: cause}
	}
	switch err := json.Unmarshal(text, &saved); {
	case errors.As(err, &syntax):
		return r, at(syntax.Offset, "this is not valid JSON: "+err.Error())
	case saved.Version > savedVersion:
		return r, fmt.Errorf("%s: it has version %d, and this lockstep reads up to %d", path, saved.Version, savedVersion)
	case errors.As(err, &mistyped) && saved.Request != nil:
		return r, at(mistyped.Offset, fmt.Sprintf("%q cannot be this %s", mistyped.Field, mistyped.Value))
	case saved.Version < 1 || saved.Problem == "" || saved.Request == nil:
		return r, fmt.Errorf(`%s: %w: it lacks "version", "problem" or "request"`, path, errOtherProblem)
	case saved.Problem != problem.Name:
		return r, fmt.Errorf("%s: %w: it is for %q", path, errOtherProblem, saved.Problem)
	}
	// Blank lines stand for what is before the request, so that an error names the file's line.
	before := bytes.Count(text[:bytes.Index(text, saved.Request)], []byte("\n"))
	in, err := format.ReadOne(bytes.NewReader(append(bytes.Repeat([]byte("\n"), before), saved.Request...)), path, format.Options{Format: "request"})
	if err != nil {
		return r, err
	}
	if !(cases.Class{Shape: problem.Shape}).Allows(in.Request) {
		return r, fmt.Errorf("%s: the request is no valid input of %s", path, problem.Name)
	}
	return in.Request, nil
}

// readText undoes what an editor may have done to the encoding.
func readText(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	defer file.Close()
	text, err := source.Open(file, path, source.Config{})
	if err != nil {
		return nil, err
	}
	return io.ReadAll(text)
}
