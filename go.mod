module github.com/lockstep/lockstep

go 1.26.8

require github.com/dominikbraun/graph v0.23.0
