// Package properties holds the property tests of the solvers and the judges:
// agreement with the naive definitions, laws, and spoilt answers.
package properties
