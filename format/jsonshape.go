package format

import (
	"bytes"
	"errors"
	"slices"

	"github.com/lockstep/lockstep/internal/source"
)

// streamedKeys are those by which a request, or a graph that lists its nodes or edges, is known.
var streamedKeys = []string{"edges", "links", "nodes", "adjacency", "elements", "parent", "next"}

var (
	errStreamed = errors.New("the JSON can be read as it comes")
	errHeld     = errors.New("the JSON must be held whole")
)

// jsonShape tries the sample. Requests and lists of nodes or edges are streamed. Other forms are known only
// as a whole, so they are held, like text that only resembles JSON, and read as a printed value.
func (r *reader) jsonShape() (streamed, valid bool) {
	sample := r.Sample()
	text, err := source.Open(bytes.NewReader(sample.Bytes), r.Name, source.Config{Limits: r.Limits})
	if err != nil || bytes.HasPrefix(bytes.TrimSpace(sample.Bytes), []byte("/")) &&
		bytes.Contains(sample.Bytes, []byte(`"edges"`)) {
		return true, false
	}
	json, count := source.NewJSONScanner(text), 0
	if json.Peek() == '[' {
		err = json.Array(func() error {
			if count++; count > 100 {
				return errStreamed
			}
			return tryEdge(json)
		})
		if err == nil {
			err = errStreamed
		}
	} else {
		isHeld, onlyLists := false, true
		err = json.Object(func(key string) error {
			kind := json.Peek()
			count, onlyLists = count+1, onlyLists && (kind == '[' || kind == '{')
			isHeld = isHeld || key == "children" || isPlainInteger([]byte(key))
			return tryMember(json, key)
		})
		// One long member may hide the keys, unless it is a tree's children or a list of neighbours.
		switch isCut := json.IsCutShort() && !sample.Whole; {
		case isCut && isHeld:
			err = errHeld
		case isCut && (count <= 3 || !onlyLists) || err == nil && count == 0:
			err = errStreamed
		}
	}
	return err == errStreamed, err == nil || err == errHeld || !sample.Whole && count > 1
}

func tryEdge(json *source.JSONScanner) error {
	switch json.Peek() {
	case '{':
		err := json.Object(func(key string) error {
			if key == "source" || key == "from" {
				return errStreamed
			}
			return json.Skip()
		})
		if err != nil {
			return err
		}
	case '[':
		length := 0
		err := json.Array(func() error {
			length++
			return json.Skip()
		})
		if err != nil || length == 2 {
			return err
		}
	}
	if err := json.Skip(); err != nil && json.Peek() != ']' {
		return err
	}
	return errHeld
}

func tryMember(json *source.JSONScanner, key string) error {
	switch kind := json.Peek(); {
	case slices.Contains(streamedKeys, key) && (kind == '[' || kind == 'n' && key != "parent" || key == "elements"):
		return errStreamed
	case (key == "n" || key == "modulus") && kind != '[' && kind != '{':
		return errStreamed
	}
	return json.Skip()
}
