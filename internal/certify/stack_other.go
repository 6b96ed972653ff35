//go:build !linux && !darwin

package certify

import "os/exec"

// stackLimits has zeros, since here a program's stack cannot be set from outside.
func stackLimits() (usual, most int64) { return 0, 0 }

func startWithStack(command *exec.Cmd, _ int64) error { return command.Start() }
