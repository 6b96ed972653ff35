package format

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"

	"github.com/lockstep/lockstep/internal/source"
)

// A weight is a number as a file has it.
type weight struct {
	// integer is set if isInteger, and float is always the nearest to the number.
	integer   int64
	float     float64
	isInteger bool
	// mark is the decimal mark that it was written with or implies, or 0.
	mark byte
}

// These complete a sentence that starts with the weight.
var (
	errNoNumber  = errors.New("is not a number")
	errNotFinite = errors.New("is not a finite number")
	errTooLong   = errors.New("does not fit in a 64-bit integer; with an exponent, as in 1e30, it is read as a float")
	errNoFloat   = errors.New("is outside the range of a 64-bit float")
)

// exactFloats is the size up to which every integer is a float.
const exactFloats = 1 << 53

func integerWeight(integer int64, mark byte) weight {
	return weight{integer, float64(integer), true, mark}
}

// isExactFloat reports whether the weight loses nothing more by standing among floats.
func (w weight) isExactFloat() bool {
	return !w.isInteger || w.float < 1<<63 && int64(w.float) == w.integer
}

// parsePlainWeight reads a number as programs write it. A whole one is an integer, even as 3.0 or 3e2.
func parsePlainWeight(text []byte) (weight, error) {
	if integer, ok := source.Integer(text); ok {
		return integerWeight(integer, 0), nil
	}
	var mark byte
	whole, fraction, hasPoint := bytes.Cut(text, []byte("."))
	if hasPoint {
		mark = '.'
	}
	if hasPoint && len(bytes.TrimLeft(fraction, "0")) == 0 {
		if integer, ok := source.Integer(whole); ok {
			return integerWeight(integer, mark), nil
		}
	}
	float, err := strconv.ParseFloat(string(text), 64)
	switch {
	case errors.Is(err, strconv.ErrRange):
		return weight{}, errNoFloat
	case err != nil:
		return weight{}, errNoNumber
	case math.IsNaN(float) || math.IsInf(float, 0):
		return weight{}, errNotFinite
	case float != math.Trunc(float):
		return weight{float: float, mark: mark}, nil
	case float == 0 && bytes.ContainsAny(mantissa(text), "123456789"):
		return weight{}, errNoFloat
	case math.Abs(float) < exactFloats:
		return integerWeight(int64(float), mark), nil
	case !bytes.ContainsAny(text, ".eE"):
		return weight{}, errTooLong
	}
	return weight{float: float, mark: mark}, nil
}

func mantissa(text []byte) []byte {
	if at := bytes.IndexAny(text, "eE"); at >= 0 {
		return text[:at]
	}
	return text
}

// groupMarks part the thousands of a number.
var groupMarks = strings.NewReplacer(",", "", ".", "", " ", "", "'", "", "\u202f", "")

// parseWeight also reads a number as people write it: 0,5 and 1,200.5 and −3.
func parseWeight(text []byte) (weight, error) {
	w, err := parsePlainWeight(text)
	if err != errNoNumber {
		return w, err
	}
	text = bytes.Replace(bytes.TrimSpace(text), []byte("−"), []byte("-"), 1)
	if w, err = parsePlainWeight(bytes.Replace(text, []byte(","), []byte("."), 1)); err != errNoNumber {
		if bytes.IndexByte(text, ',') >= 0 {
			w.mark = ','
		}
		return w, err
	}
	whole, fraction, mark := text, []byte(nil), byte(0)
	if at := bytes.LastIndexAny(text, ".,"); at >= 0 && bytes.IndexByte(text, text[at]) == at {
		whole, fraction, mark = text[:at], text[at+1:], text[at]
	}
	if groupedDigits.Find(whole) == nil {
		return weight{}, errNoNumber
	}
	if bytes.IndexByte(whole, '.') >= 0 {
		mark = ',' // Whoever parts thousands with points has no decimal point.
	}
	w, err = parsePlainWeight([]byte(groupMarks.Replace(string(whole)) + "." + string(fraction)))
	w.mark = mark
	return w, err
}

var (
	groupedDigits = source.NewPattern(`^-?[1-9]\d{0,2}([,. '\x{202f}]\d{3})+$`)
	// unclearComma matches 1,200, which may be a little more than one, or more than a thousand.
	unclearComma = source.NewPattern(`^\s*[-+−]?[1-9]\d{0,2},\d{3}\s*$`)
	unclearPoint = source.NewPattern(`^[-+−]?[1-9]\d{0,2}\.\d{3}$`)
)
