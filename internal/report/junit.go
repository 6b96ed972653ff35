package report

import (
	"encoding/xml"
	"io"
	"math"
)

// WriteJUnit writes the search as one test case.
func (c Certificate) WriteJUnit(w io.Writer, program string, seconds float64) error {
	type failure struct {
		Type    string `xml:"type,attr"`
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	var suite struct {
		XMLName  xml.Name `xml:"testsuite"`
		Name     string   `xml:"name,attr"`
		Tests    int      `xml:"tests,attr"`
		Failures int      `xml:"failures,attr"`
		Errors   int      `xml:"errors,attr"`
		Case     struct {
			Class   string   `xml:"classname,attr"`
			Name    string   `xml:"name,attr"`
			Time    float64  `xml:"time,attr"`
			Failure *failure `xml:"failure"`
			Output  string   `xml:"system-out,omitempty"`
		} `xml:"testcase"`
	}
	suite.Name, suite.Tests = "lockstep certify", 1
	suite.Case.Class, suite.Case.Name, suite.Case.Time = c.Problem, Safe(program), math.Round(seconds*1000)/1000
	if c.Failure == nil {
		suite.Case.Output = c.String()
	} else {
		suite.Failures, suite.Case.Failure = 1, &failure{c.Failure.Kind, Safe(c.Failure.Reason), c.String()}
	}
	document, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(document)+"\n")
	}
	return err
}
