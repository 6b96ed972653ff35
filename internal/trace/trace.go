// Package trace writes a run of a machine as one page, on which a reader steps through it.
package trace

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// A Run has the arrays and steps of a PRAM, or the rounds of a CGM. The page's script declares the same types.
type Run struct {
	Machine    string  `json:"machine"`
	Processors int     `json:"processors"`
	Error      string  `json:"error"`
	Key        string  `json:"key"`
	Arrays     []Array `json:"arrays,omitempty"`
	Steps      []Step  `json:"steps,omitempty"`
	Rounds     []Round `json:"rounds,omitempty"`
	// TooLarge says that the recording was given up.
	TooLarge bool `json:"-"`
}

// An Array has its cells as they were made or loaded.
type Array struct {
	Name  string   `json:"name"`
	Cells []string `json:"cells"`
}

// A Step is one call of Step or Read.
type Step struct {
	// Time is the steps charged so far, with this one.
	Time  int    `json:"time"`
	Phase string `json:"phase"`
	Calls string `json:"calls"`
	Width int    `json:"width"`
	// Live has the indices of the arrays that are allocated.
	Live   []int    `json:"live"`
	Reads  []Access `json:"reads,omitempty"`
	Writes []Access `json:"writes,omitempty"`
	// Blamed has the two accesses of a conflict.
	Blamed []Access `json:"blamed,omitempty"`
	// Failed says that the run stopped in this step, so that its writes never landed.
	Failed bool `json:"failed,omitempty"`
}

// Driver stands for the driving code, in place of a processor.
const Driver = -1

// An Access is a read or a write.
type Access struct {
	Processor int    `json:"processor"`
	Array     int    `json:"array"`
	Cell      int    `json:"cell"`
	Value     string `json:"value,omitempty"`
	// Lost says that the cell kept another processor's value.
	Lost bool `json:"lost,omitempty"`
}

// A Round is one exchange.
type Round struct {
	Phase string `json:"phase"`
	Calls string `json:"calls"`
	// Words has what each processor sent to each, and nil for one that never began the round.
	Words [][]int `json:"words"`
}

// ErrNotWritten marks a failure of the trace, and not of the program that was traced.
var ErrNotWritten = errors.New("the trace was not written")

// Write writes the page of a run that ended with the given error, and returns that error joined with its own.
func (r *Run) Write(path string, runErr error) error {
	if runErr != nil {
		r.Error = runErr.Error()
	}
	err := errors.New("the run is too large to follow on a page; take a smaller input or fewer processors")
	if !r.TooLarge {
		err = source.Write(path, r.writePage)
	}
	switch {
	case err == nil:
		return runErr
	case runErr == nil:
		return fmt.Errorf("%w: %w", ErrNotWritten, err)
	}
	return fmt.Errorf("%w\n%v: %v", runErr, ErrNotWritten, err)
}

var (
	//go:embed page.html
	page string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

func (r *Run) writePage(w io.Writer) error {
	// Marshal escapes "<", so no name can end the element that holds the data.
	data, err := json.Marshal(r)
	if err != nil {
		return err
	}
	// A browser hashes a script after it has turned CRLF, which a checkout may hold, into LF.
	script := strings.ReplaceAll(script, "\r\n", "\n")
	hash := sha256.Sum256([]byte(script))
	parts := strings.NewReplacer("SCRIPT_HASH", base64.StdEncoding.EncodeToString(hash[:]),
		"/* STYLE */", style, "/* SCRIPT */", script, `"RUN"`, string(data))
	_, err = parts.WriteString(w, page)
	return err
}
