package main

import (
	"embed"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

//go:embed completion
var completionScripts embed.FS

type completionCommand struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"One of bash, zsh and fish."`
}

func (completionCommand) Help() string {
	return `Examples, for a shell's start-up file:

  source <(lockstep completion bash)
  source <(lockstep completion zsh)    # after compinit
  lockstep completion fish | source`
}

func (c completionCommand) Run(s *session) error {
	script, err := completionScripts.ReadFile("completion/lockstep." + c.Shell)
	s.Out.Write(script)
	return err
}

// completeWord is the first argument by which the scripts ask for choices. The rest are the words of a command
// line, up to the one that is being typed. So the scripts know nothing that could go stale.
const completeWord = "__complete"

// A choice is a way to complete a word.
type choice struct{ word, help string }

// anyFile tells a script to offer the names of files.
var anyFile = choice{word: ":files"}

func printChoices(w io.Writer, words []string) {
	for _, c := range choicesFor(words) {
		fmt.Fprintln(w, strings.TrimSuffix(c.word+"\t"+c.help, "\t"))
	}
}

// A typedLine is what the words before the cursor have settled.
type typedLine struct {
	command *kong.Node
	// given has the values of the flags and arguments, by their names.
	given     map[string]string
	arguments int
	// waiting is the flag whose value comes next.
	waiting *kong.Value
}

func choicesFor(words []string) []choice {
	if len(words) == 0 {
		return nil
	}
	before, word := words[:len(words)-1], words[len(words)-1]
	if slices.Contains(before, "--") {
		return []choice{anyFile}
	}
	line := typedLine{command: newParser(new(commandLine), nil).Model.Node, given: map[string]string{}}
	// Bash makes three words of --on=crew.
	for _, earlier := range before {
		if earlier != "=" {
			line.take(earlier)
		}
	}
	if word == "=" {
		word = ""
	}
	isOther := func(c choice) bool { return c != anyFile && !strings.HasPrefix(c.word, word) }
	return slices.DeleteFunc(line.choices(word), isOther)
}

func (l *typedLine) take(word string) {
	name, value, hasValue := strings.Cut(word, "=")
	isCommand := func(command *kong.Node) bool { return command.Name == word }
	switch flag := l.flag(name); {
	case l.waiting != nil:
		l.given[l.waiting.Name], l.waiting = word, nil
	case flag != nil && !hasValue && !flag.IsBool():
		l.waiting = flag.Value
	case flag != nil:
		l.given[flag.Name] = value
	case word != "-" && strings.HasPrefix(word, "-"):
	case slices.ContainsFunc(l.command.Children, isCommand):
		l.command = l.command.Children[slices.IndexFunc(l.command.Children, isCommand)]
	case l.arguments < len(l.command.Positional):
		l.given[l.command.Positional[l.arguments].Name] = word
		l.arguments++
	}
}

func (l *typedLine) flags() []*kong.Flag { return slices.Concat(l.command.AllFlags(true)...) }

func (l *typedLine) flag(word string) *kong.Flag {
	for _, flag := range l.flags() {
		if word == "--"+flag.Name || flag.Short != 0 && word == "-"+string(flag.Short) {
			return flag
		}
	}
	return nil
}

// choices may include some that do not start with the word.
func (l *typedLine) choices(word string) (choices []choice) {
	name, value, hasValue := strings.Cut(word, "=")
	switch flag := l.flag(name); {
	case l.waiting != nil:
		return l.valuesOf(l.waiting, "", word)
	case flag != nil && hasValue:
		return l.valuesOf(flag.Value, name+"=", value)
	case strings.HasPrefix(word, "-"):
	case l.arguments < len(l.command.Positional):
		return l.valuesOf(l.command.Positional[l.arguments], "", word)
	case len(l.command.Children) > 0:
		for _, command := range l.command.Children {
			choices = append(choices, choice{command.Name, command.Help})
		}
		return choices
	}
	for _, flag := range l.flags() {
		choices = append(choices, choice{"--" + flag.Name, flag.Help})
		if flag.Tag.Negatable != "" {
			choices = append(choices, choice{"--no-" + flag.Name, flag.Help})
		}
	}
	return choices
}

// valuesOf writes the prefix before each value, and in a list the values that are already typed.
func (l *typedLine) valuesOf(v *kong.Value, prefix, typed string) []choice {
	choices := l.namesFor(v)
	if choices == nil && takesFile(v) {
		return []choice{anyFile}
	}
	if v.IsSlice() {
		prefix += typed[:strings.LastIndex(typed, ",")+1]
	} else if v.Name == "answer-format" {
		prefix += typed[:strings.LastIndex(typed, "+")+1]
	}
	for i := range choices {
		choices[i].word = prefix + choices[i].word
	}
	return choices
}

func takesFile(v *kong.Value) bool {
	return v.Flag == nil || slices.Contains([]string{"FILE", "DIR", "PREFIX"}, v.Flag.PlaceHolder)
}
