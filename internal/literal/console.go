package literal

import (
	"bytes"

	"github.com/lockstep/lockstep/internal/source"
)

var (
	// command is a line that the user typed, in Python, IPython, Julia, R, Node, GHCi, Ruby, Scala or a shell.
	command = source.NewPattern(`^(>>>|>>|>|\$|In \[\d+\]:|(julia|ghci|scala|iex\(\d+\)|irb\S*)>) `)
	// echo is what a console puts before a value.
	echo = source.NewPattern(`^(Out\[\d+\]:|=> |ans =|\$\d+ = |(val )?res\d+: [^=]+= |- : [^=]+= |` +
		`\d+(-element |×\d+ )\w+\{.*\}:$|(Dict|Set)\{.*\} with \d+ \w+:$|\(\d+\) \B)`)
	// footer is what pandas puts after a series.
	footer = source.NewPattern(`^(Name: \w+, )?dtype: \w+$`)

	// R starts each line of a vector with an index, each vector of a list with another, and igraph's with a summary.
	rIndex     = source.NewPattern(`^ *\[(\d+)(,?)\] +[^\s\[=]`)
	rHeadings  = source.NewPattern(`^(\[\[\d+\]\]|\+ \d+/\d+ (vertex|vertices|edges?)\b.*:|( +\[,\d+\])+) *$`)
	rListStart = source.NewPattern(`^\[\[1\]\] *\n *(\[1\] |\+ \d|integer\(0\))`)
)

// WithoutConsole removes what an interactive session prints round a value: the commands, the prompts and R's
// indices. Lines keep their numbers. It returns the text itself if the first lines show none of those.
func WithoutConsole(text []byte) []byte {
	head := bytes.TrimLeft(text[:min(len(text), 1000)], "\n")
	first, _, _ := bytes.Cut(head, []byte("\n"))
	last := bytes.TrimSpace(text)
	last = last[bytes.LastIndexByte(last, '\n')+1:]
	// A heading has something under it: [[5]] alone is a list in a list.
	isHeading := rHeadings.Find(first) != nil && (!hasPrefix(first, "[[") || rListStart.Find(head) != nil)
	if command.Find(first) == nil && echo.Find(first) == nil && rIndex.Find(first) == nil && !isHeading &&
		footer.Find(last[:min(len(last), 200)]) == nil {
		return text
	}
	lines := bytes.Split(text, []byte("\n"))
	vector := -1 // The line on which R's current vector began.
	for i, line := range lines {
		if command.Find(line) != nil || footer.Find(line) != nil || rHeadings.Find(line) != nil {
			lines[i] = nil
		} else if prefix := echo.Find(line); prefix != nil {
			lines[i] = line[len(prefix[0]):]
		} else if index := rIndex.Find(line); index != nil {
			lines[i] = bytes.Clone(line[len(index[0])-1:])
			if continues := string(index[1]) != "1" && len(index[2]) == 0 && vector >= 0; continues {
				lines[vector], lines[i] = append(append(lines[vector], ' '), lines[i]...), nil
			} else {
				vector = i
			}
		}
	}
	return bytes.Join(lines, []byte("\n"))
}
