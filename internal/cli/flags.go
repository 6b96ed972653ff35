package cli

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/source"
)

// PictureFlags ask for a picture of the result.
type PictureFlags struct {
	HTML string `placeholder:"FILE" help:"Also draw the result, on a page that needs no network."`
	DOT  string `placeholder:"FILE" help:"Also write that picture for Graphviz."`
}

// Draw composes the page only if it is asked for.
func (f PictureFlags) Draw(compose func() report.Page) (err error) {
	if f.HTML+f.DOT == "" {
		return nil
	}
	page := compose()
	if f.HTML != "" {
		err = source.Write(f.HTML, page.WriteHTML)
	}
	if f.DOT != "" && err == nil {
		err = source.Write(f.DOT, page.WriteDOT)
	}
	return err
}

// A Size is a count that may end in k, M or G, for powers of 1000.
type Size int64

// UnmarshalText implements [encoding.TextUnmarshaler].
func (s *Size) UnmarshalText(text []byte) error {
	digits, scale := strings.ToLower(string(text)), int64(1)
	for suffix, factor := range map[string]int64{"k": 1e3, "m": 1e6, "g": 1e9} {
		if strings.HasSuffix(digits, suffix) {
			digits, scale = digits[:len(digits)-1], factor
			break
		}
	}
	count, err := strconv.ParseInt(digits, 10, 64)
	if err != nil || count < 0 || count > math.MaxInt64/scale {
		return fmt.Errorf("expected a count such as 5000 or 5k, but got %q", text)
	}
	*s = Size(count * scale)
	return nil
}
