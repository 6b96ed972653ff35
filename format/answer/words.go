package answer

import (
	"bytes"
	"strings"
	"unicode"
)

// The words that programs print round an answer. Each list has blanks between its words.
const (
	answerWords = "answer answers result results output out solution ans res"
	fillerWords = "the of in a an is are there found has have graph this given all list total undirected with as " +
		"following and node nodes vertex vertices edge edges at is its on"
	countWords = "count number num total size length len no"
	rootWords  = "root rooted source start starting from"
	endWords   = "u v a b i j x y source target src dst dest destination from to head tail parent child start end " +
		"node vertex n first second left right item pred predecessor id name row col"
	columnWords = "weight w key length cost label labels value index idx depth level levels rank group membership " +
		"color colour comp cluster community time step position"
	failureWords = "error errors err exception panic fatal fault failed failure fail traceback segmentation killed " +
		"aborted timeout warning usage invalid undefined done elapsed time seconds ms todo debug"
)

func isAmong(word string, lists ...string) bool {
	for _, list := range lists {
		for known := range strings.FieldsSeq(list) {
			if strings.EqualFold(word, known) {
				return true
			}
		}
	}
	return false
}

// wordsOf splits cut_vertices, cutVertices and "Cut vertices" alike.
func wordsOf(text []byte) (words []string) {
	for _, field := range bytes.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" \t_-", r) }) {
		start := 0
		for i := 1; i < len(field); i++ {
			if unicode.IsLower(rune(field[i-1])) && field[i]-'A' < 26 {
				words, start = append(words, string(field[start:i])), i
			}
		}
		words = append(words, string(field[start:]))
	}
	return words
}

// keyOf is a record's key, however it is spelled.
func keyOf(text []byte) string { return strings.ToLower(strings.Join(wordsOf(text), "_")) }

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }
