package catalog

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/lockstep/lockstep/format"
	"github.com/lockstep/lockstep/format/answer"
	"github.com/lockstep/lockstep/internal/certify"
)

// Target implements [Problem].
func (p *Of[I, A]) Target() certify.Target { return p.Protocol() }

// Protocol is the problem as programs meet it. Their JSON is read as check reads it.
func (p *Of[I, A]) Protocol() certify.Protocol[I, A] {
	return certify.Protocol[I, A]{
		Problem:     p.Definition(),
		JudgeOutput: p.judgeOutput,
		MostOutput:  p.mostOutput,
		IsOnJudge:   p.LibraryChecker != nil,
		Example:     cmp.Or(p.example, &p.Input.Example),
		WriteAnswer: p.writeAnswer,
	}
}

// judgeOutput takes JSON from a program that speaks plain text too.
func (p *Of[I, A]) judgeOutput(in I, output []byte, plain bool) (claimed A, judgement, unreadable error) {
	if bytes.HasPrefix(bytes.TrimSpace(output), []byte("{")) {
		return p.judgeJSON(in, output)
	}
	if !plain {
		return claimed, nil, errors.New("the line is not a JSON object")
	}
	read := p.Plain.read
	if p.readPlain != nil {
		read = func(w *words) A { return p.readPlain(in, w) }
	}
	w := &words{output: output}
	claimed = readAll(w, read)
	if w.err != nil {
		return claimed, nil, w.err
	}
	if w.fault != nil {
		return claimed, w.fault, nil
	}
	return claimed, p.Judge(in, claimed), nil
}

// judgeJSON holds a program to JSON itself, since that is the protocol.
func (p *Of[I, A]) judgeJSON(in I, output []byte) (claimed A, judgement, unreadable error) {
	if err := json.Unmarshal(output, new(struct{})); err != nil {
		return claimed, nil, fmt.Errorf("the output is not one JSON object: %w", err)
	}
	reader, err := answer.NewReader(bytes.NewReader(output), "output", format.Options{})
	if err != nil {
		return claimed, nil, err
	}
	verdict, err := p.check(p.TaskOf(in), reader, Choice{})
	if err != nil {
		return claimed, nil, err
	}
	if verdict.Rejection != nil {
		judgement = verdict.Rejection
	}
	return verdict.Claimed.(A), judgement, nil
}

// mostOutput leaves room for numbers that are padded or spaced out.
func (p *Of[I, A]) mostOutput(in I) int {
	n, m := p.Input.Size(in)
	numbers := 4 * (n + m)
	if p.moreNumbers != nil {
		numbers += p.moreNumbers(in)
	}
	return 1<<20 + 20*numbers
}

func (p *Of[I, A]) writeAnswer(in I, plain bool) []byte {
	if plain && p.writePlain != nil {
		return p.writePlain(in, p.reference(in))
	}
	if plain {
		return p.Plain.Write(p.reference(in))
	}
	var line bytes.Buffer
	_ = p.Codec.WriteJSON(&line, p.TaskOf(in).Input, p.reference(in)) // A buffer takes any bytes.
	return line.Bytes()
}
