//go:build outside

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lockstep/lockstep/internal/testkit"
)

// script runs shell commands in a folder, and returns all that they print.
func script(t *testing.T, folder, commands string) string {
	t.Helper()
	shell := exec.Command("sh", "-ec", commands)
	shell.Dir = folder
	output, err := shell.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", commands, err, output)
	}
	return strings.TrimSpace(string(output))
}

// publish puts the checkout in a local git repository, to which the module's URL then leads.
// Nothing else is fetched but from the module cache.
func publish(t *testing.T) {
	repository := t.TempDir()
	t.Setenv("REPOSITORY", repository)
	cache := script(t, testkit.Root(), `
		tar -cf - --exclude=./.git --exclude=./bin --exclude=./dist . | tar -xf - -C "$REPOSITORY"
		cd "$REPOSITORY"
		git init -q -b main
		git add .
		git -c user.name=test -c user.email=test@example.invalid commit -qm release
		git tag v0.9.0
		go mod download
		go env GOMODCACHE`)
	for name, value := range map[string]string{
		"GIT_ALLOW_PROTOCOL": "file", "GIT_CONFIG_COUNT": "1",
		"GIT_CONFIG_KEY_0": "url.file://" + repository + ".insteadOf", "GIT_CONFIG_VALUE_0": "https://" + module,
		"GOPROXY": "file://" + cache[strings.LastIndexByte(cache, '\n')+1:] + "/cache/download", "GONOPROXY": module,
		"GOSUMDB":    "off",
		"GOMODCACHE": t.TempDir(), "GOFLAGS": "-modcacherw -mod=mod -trimpath", "CGO_ENABLED": "0",
	} {
		t.Setenv(name, value)
	}
}

const usersTest = `package mine

import (
	"testing"

	"` + module + `/properties"
	"` + module + `/spec"
)

func components(g spec.Graph) (groups [][]spec.Vertex) {
	for v := range spec.Vertex(g.N) {
		groups = append(groups, []spec.Vertex{v})
	}
	return groups
}

func TestRight(t *testing.T) { properties.Components(t, components, properties.MaxN(1), properties.Cases(50)) }
func TestWrong(t *testing.T) { properties.Components(t, components) }
`

func TestInstallingFromGit(t *testing.T) {
	publish(t)
	elsewhere := t.TempDir()
	got := script(t, elsewhere, `
		GOBIN="$PWD" go install `+module+`/cmd/lockstep@latest
		./lockstep --version
		printf 'a b\nb c\nc a\n' > graph
		printf 'a b\nb c\n' | ./lockstep check dfs-tree graph -`)
	if !strings.Contains(got, "lockstep v0.9.0\n") || !strings.HasSuffix(got, "roots that work: a c") {
		t.Error(got)
	}
	if err := os.WriteFile(filepath.Join(elsewhere, "mine_test.go"), []byte(usersTest), 0o600); err != nil {
		t.Fatal(err)
	}
	got = script(t, elsewhere, "go mod init mine; go get "+module+"/properties; ! go test -v")
	for _, want := range []string{"--- PASS: TestRight", "--- FAIL: TestWrong", `{"n":2,"edges":[[0,1]]}`} {
		if !strings.Contains(got, want) {
			t.Errorf("no %s in:\n%s", want, got)
		}
	}
}
