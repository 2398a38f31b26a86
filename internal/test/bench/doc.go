// Package bench measures the product beside the programs that it is compared
// with, and under load. It has only benchmarks; docs/performance.md has their method.
package bench
