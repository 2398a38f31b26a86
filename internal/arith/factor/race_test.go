//go:build race

package factor

// The race detector makes the arithmetic some twenty times slower.
func init() { raceDetector = true }
