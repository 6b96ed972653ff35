module github.com/lockstep/lockstep

go 1.26.0

require (
	github.com/alecthomas/kong v1.17.0
	github.com/dominikbraun/graph v0.23.0
	github.com/go-json-experiment/json v1.27.2
	github.com/klauspost/compress v1.21.0
	github.com/ulikunitz/xz v0.5.18
	golang.org/x/term v0.49.0
	golang.org/x/text v0.45.0
)

require golang.org/x/sys v0.51.0 // indirect
