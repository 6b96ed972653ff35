// Lockstep-vet finds what a program does behind the back of the PRAM or the CGM, where a run cannot see it.
//
//	go vet -vettool=$(which lockstep-vet) ./...
//
// The manual's page on it lists the checks and their limits.
package main

import "golang.org/x/tools/go/analysis/singlechecker"

func main() { singlechecker.Main(analyzer) }
