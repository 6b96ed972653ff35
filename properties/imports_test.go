package properties_test

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
)

const module = "github.com/lockstep/lockstep/"

// The judges are worth trusting only while they share no code with what they judge.
func TestImportRules(t *testing.T) {
	const underMachines = `spec/formula|internal/(mem|model|trace|source)`
	const onPRAM = `spec|machine/pram|parallel/primitive|` + underMachines
	const underKit = `internal/(kinds|source|mem|literal|field)`
	mayReach := map[string]string{
		"spec":               ``,
		"sequential":         `spec|internal/(field|mem)`,
		"oracle":             `spec|internal/mem`,
		"oracle/naive":       `spec`,
		"problem":            `spec|oracle|internal/mem`,
		"corpus":             `spec`,
		"machine/pram":       `spec|` + underMachines,
		"machine/cgm":        `spec|` + underMachines,
		"parallel/coarse":    `spec|machine/cgm|parallel/collective|internal/field|` + underMachines,
		"parallel/primitive": onPRAM,
		"parallel/crcw":      onPRAM,
		"parallel/crew":      onPRAM,
		"parallel/erew":      onPRAM,
		"format":             `spec|internal/(source|mem|literal)`,
		"internal/testkit":   `spec|corpus|format|oracle.*|problem|sequential|` + underKit,
	}
	for pkg, allowed := range mayReach {
		for _, reached := range dependencies(t, pkg) {
			own, isOurs := strings.CutPrefix(reached, module)
			if isOurs && own != pkg && !regexp.MustCompile(`^(`+allowed+`)$`).MatchString(own) {
				t.Errorf("%s reaches %s", pkg, own)
			}
		}
	}
	onlyForTests := regexp.MustCompile(`rapid|gopter|go-cmp|naive|internal/testkit|^testing$`)
	for _, reached := range append(dependencies(t, "cmd/lockstep"), dependencies(t, "problem/command")...) {
		if onlyForTests.MatchString(reached) {
			t.Errorf("a command reaches %s", reached)
		}
	}
}

func dependencies(t *testing.T, pkg string) []string {
	listed, err := exec.Command(testkit.Tool(t, "go"), "list", "-deps", module+pkg).Output()
	if err != nil || len(listed) == 0 {
		t.Fatalf("go list %s: %v", pkg, err)
	}
	return strings.Fields(string(listed))
}
