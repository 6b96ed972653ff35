package literal

import (
	"math"
	"slices"
)

// Punctuation waits among the values of an open list, as values that no node will ever have.
const (
	semicolon Value = math.MinInt32 + iota
	comma
	colon
	arrow
)

func isPunctuation(v Value) bool { return v <= arrow }

// A punctuation is the set of marks that a list has.
type punctuation uint8

func flagOf(mark Value) punctuation { return 1 << (mark - semicolon) }

// group turns a list's values and punctuation into its items, in place. Semicolons bind loosest, then commas,
// then blanks, colons and arrows. So [0 1; 1 2] and {1 0, 2 1} each have two items.
func (p *parser) group(list openList, tokens []Value) ([]Value, error) {
	switch {
	case list.punctuation == 0:
		return tokens, nil
	case list.bracket == '[' && len(tokens) == 1 && tokens[0] == colon:
		return nil, nil // Swift's empty map.
	case list.bracket == Unbracketed && hasOneColon(tokens):
		// A line such as "Block 1: 0, 1, 2" has one key, and all the rest is its value.
		return p.entry(list, tokens, p.groupSemicolons)
	}
	return p.groupSemicolons(list, tokens)
}

type grouping func(list openList, tokens []Value) ([]Value, error)

func (p *parser) groupSemicolons(list openList, tokens []Value) ([]Value, error) {
	return p.split(list, tokens, semicolon, p.groupCommas)
}

func (p *parser) groupCommas(list openList, tokens []Value) ([]Value, error) {
	return p.split(list, tokens, comma, p.groupBlanks)
}

// split makes an item of each part. It allows a separator after the last.
func (p *parser) split(list openList, tokens []Value, separator Value, groupPart grouping) ([]Value, error) {
	if !slices.Contains(tokens, separator) ||
		len(tokens) > 2 && list.bracket == Unbracketed && slices.Index(tokens, separator) == len(tokens)-1 {
		if len(tokens) > 0 && tokens[len(tokens)-1] == separator {
			tokens = tokens[:len(tokens)-1]
		}
		return groupPart(list, tokens)
	}
	items := tokens[:0]
	for len(tokens) > 0 {
		end := slices.Index(tokens, separator)
		if end < 0 {
			end = len(tokens)
		}
		part := tokens[:end]
		tokens = tokens[min(end+1, len(tokens)):]
		if len(part) == 0 {
			return nil, p.errorAt(p.line, "a value is missing before a comma or a semicolon")
		}
		if len(part) > 1 || isPunctuation(part[0]) {
			var err error
			if part, err = groupPart(list, part); err != nil {
				return nil, err
			}
		}
		items = append(items, p.single(list, part))
	}
	return items, nil
}

func (p *parser) single(list openList, items []Value) Value {
	if len(items) == 1 {
		return items[0]
	}
	return p.NewList(list.line, items...)
}

func (p *parser) groupBlanks(list openList, tokens []Value) ([]Value, error) {
	if hasOneColon(tokens) {
		// Java prints {New York=Los Angeles}.
		return p.entry(list, tokens, p.bindArrows)
	}
	tokens, err := p.bindArrows(list, tokens)
	if err != nil {
		return nil, err
	}
	return p.bind(list, tokens, colon, Entry)
}

func hasOneColon(tokens []Value) bool {
	at := slices.Index(tokens, colon)
	return at >= 0 && !slices.Contains(tokens[at+1:], colon)
}

// entry makes one entry of all the tokens. Its value may be empty, as in "3:".
func (p *parser) entry(list openList, tokens []Value, groupSide grouping) ([]Value, error) {
	at := slices.Index(tokens, colon)
	key, err := groupSide(list, tokens[:at])
	if err != nil {
		return nil, err
	}
	value, err := groupSide(list, tokens[at+1:])
	if err != nil {
		return nil, err
	}
	if len(key) == 0 || len(value) == 0 && list.bracket != Unbracketed {
		return nil, p.errorAt(p.line, "a key or its value is missing")
	}
	tokens[0] = p.addCompound(Entry, 0, list.line, []Value{p.single(list, key), p.single(list, value)})
	return tokens[:1], nil
}

func (p *parser) bindArrows(list openList, tokens []Value) ([]Value, error) {
	if nameHas(list.name, "map") {
		return p.bind(list, tokens, arrow, Entry) // Scala prints Map(1 -> 0).
	}
	return p.bind(list, tokens, arrow, Chain)
}

// bind joins the values on both sides of each mark.
func (p *parser) bind(list openList, tokens []Value, mark Value, kind Kind) ([]Value, error) {
	items := tokens[:0]
	var joined []Value
	for len(tokens) > 0 {
		joined, tokens = append(joined[:0], tokens[0]), tokens[1:]
		for len(tokens) > 1 && tokens[0] == mark {
			joined, tokens = append(joined, tokens[1]), tokens[2:]
		}
		switch {
		case len(joined) == 1 && joined[0] != mark:
			items = append(items, joined[0])
		case slices.ContainsFunc(joined, isPunctuation) || kind == Entry && len(joined) > 2:
			return nil, p.errorAt(p.line, "a colon or an arrow does not stand between two values")
		default:
			items = append(items, p.addCompound(kind, 0, list.line, joined))
		}
	}
	return items, nil
}
