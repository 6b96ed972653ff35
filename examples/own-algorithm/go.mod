module example.com/own-algorithm

go 1.26.0

require github.com/lockstep/lockstep v0.0.0

require (
	github.com/go-json-experiment/json v1.27.2 // indirect
	github.com/google/go-cmp v0.7.0 // indirect
	github.com/klauspost/compress v1.21.0 // indirect
	github.com/leanovate/gopter v0.2.11 // indirect
	github.com/ulikunitz/xz v0.5.18 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/text v0.45.0 // indirect
	golang.org/x/tools v0.53.0 // indirect
	pgregory.net/rapid v1.3.0 // indirect
)

replace github.com/lockstep/lockstep => ../..

tool github.com/lockstep/lockstep/cmd/lockstep-vet
