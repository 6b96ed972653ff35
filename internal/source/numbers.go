package source

import (
	"bytes"
	"math"
	"strconv"
)

// Integer parses a decimal integer, with any sign and leading zeros.
func Integer(text []byte) (value int64, ok bool) {
	digits := text
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		digits = text[1:]
	}
	for _, c := range digits {
		if c-'0' > 9 {
			return 0, false
		}
		value = 10*value + int64(c-'0')
	}
	if len(digits) == 0 || len(digits) > 18 {
		value, err := strconv.ParseInt(string(text), 10, 64)
		return value, err == nil
	}
	if text[0] == '-' {
		return -value, true
	}
	return value, true
}

// PlainInteger parses an integer that is written just as it would be printed.
func PlainInteger(text []byte) (value int64, ok bool) {
	value, ok = Integer(text)
	return value, ok && (text[0] > '0' || len(text) == 1 || text[0] == '-' && text[1] != '0')
}

// WholeNumber is Integer that also takes 12.0 and 1.2e+01, as programs that keep
// numbers in floating point write them.
func WholeNumber(text []byte) (value int64, ok bool) {
	if value, ok := Integer(text); ok || !IsFloating(text) {
		return value, ok
	}
	float, err := strconv.ParseFloat(string(text), 64)
	return int64(float), err == nil && float == math.Trunc(float) && math.Abs(float) < 1<<53
}

// IsFloating reports whether a number has a point or a signed exponent. "1e5" has neither, and may be a name.
func IsFloating(text []byte) bool { return bytes.LastIndexAny(text, ".+") > 0 }

// IsNumber reports whether the text is a decimal number, with a point or a comma.
func IsNumber(text []byte) bool {
	if !bytes.ContainsAny(text, "0123456789") {
		return false
	}
	_, err := strconv.ParseFloat(string(bytes.Replace(text, []byte(","), []byte("."), 1)), 64)
	return err == nil
}
