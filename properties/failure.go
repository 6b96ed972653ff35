package properties

import (
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/lockstep/lockstep/internal/certify"
	"github.com/lockstep/lockstep/internal/report"
	"github.com/lockstep/lockstep/internal/source"
)

// fail reports a failure of the named test, and writes the files that were asked for.
func (c certification[I, A]) fail(t testing.TB, result *certify.Result, test string) {
	t.Helper()
	certificate := report.Certificate{Result: result, Command: runCommand(test)}
	if c.folder != "" {
		file, err := result.Save(c.folder)
		if err != nil {
			t.Error(err)
		} else {
			certificate.Command += ", which tries " + file + " first"
		}
	}
	if literal, isShort := goLiteral(result.Failure.JSON); isShort && !c.Replay {
		certificate.Command += "\nto try this input alone, add the option properties.Replay(" + literal + ")"
	} else if !isShort && c.folder == "" {
		certificate.Command += "\nto keep this input, add the option properties.Save(\"testdata\")"
	}
	text := certificate.String()
	if c.variantCalls != nil {
		text += "  run by: " + c.variantCalls[result.Failure.Variant] + "\n"
	}
	if want, got, found := certify.Disagreement(c.problem, result.Failure); found {
		everyField := cmp.Exporter(func(reflect.Type) bool { return true })
		text += "  answers (-want +got):\n" + cmp.Diff(want, got, cmpopts.EquateEmpty(), everyField)
	}
	if c.page != "" {
		if err := source.Write(c.page, report.CertificatePage(certificate).WriteHTML); err != nil {
			t.Error(err)
		} else {
			text += "  picture: " + c.page + "\n"
		}
	}
	t.Error(text)
}

// runCommand runs one test again. The search is seeded, so it finds the same failure.
func runCommand(test string) string {
	var patterns []string
	for name := range strings.SplitSeq(test, "/") {
		patterns = append(patterns, "^"+regexp.QuoteMeta(name)+"$")
	}
	return report.ShellWords("go", "test", "-run", strings.Join(patterns, "/"))
}

func goLiteral(text []byte) (literal string, isShort bool) {
	const longest = 2000
	if len(text) > longest {
		return "", false
	}
	if strconv.CanBackquote(string(text)) {
		return "`" + string(text) + "`", true
	}
	return strconv.Quote(string(text)), true
}
