package templates

import (
	"regexp"
	"slices"
	"strconv"

	"idemlab/internal/limits"
	"idemlab/internal/view"
)

// preview returns the address of a PNG that fits a link card.
func (s Shown) preview() view.Address { return s.pngWithin(1200, 630, view.DefaultScale) }

// slide returns the address of the largest PNG that fits a slide.
func (s Shown) slide() view.Address { return s.pngWithin(1920, 1080, limits.PNGScale) }

// pngWithin returns the address of the largest PNG that fits a size in pixels, up to a greatest scale.
func (s Shown) pngWithin(maxWidth, maxHeight int, maxScale float64) view.Address {
	width, height := s.Drawing.Pixels()
	hundredths := min(100*maxWidth/width, 100*maxHeight/height)
	a := s.View.As(view.PNG)
	a.Scale = min(maxScale, max(float64(hundredths)/100, 0.1)) // the least that a URL may name
	return a
}

// spreadsheetDigits is how many digits of a number a spreadsheet keeps.
const spreadsheetDigits = 15

var longNumber = regexp.MustCompile(`\d{` + strconv.Itoa(spreadsheetDigits+1) + `}`)

// hasLongNumbers reports whether a spreadsheet would round a cell of the view's CSV. No cell
// is greater than its modulus. Where the table is heavy work, a long modulus is taken for a yes.
func (s Shown) hasLongNumbers() bool {
	ring := s.View.Ring
	if s.View.Question != nil && ring == nil {
		return s.View.Question.IsUnfactored() || s.hasLongCell()
	}
	if ring == nil { // each row of compared lattices has its modulus
		for _, c := range s.View.Lattices {
			if longNumber.MatchString(c.Ring.M.String()) {
				return true
			}
		}
		return false
	}
	if !longNumber.MatchString(ring.M.String()) {
		return false
	}
	return ring.M.BitLen() > limits.LightBits || ring.Rank() > limits.LightPrimes || s.hasLongCell()
}

func (s Shown) hasLongCell() bool {
	return slices.ContainsFunc(s.Report.Table(), func(row []string) bool { return slices.ContainsFunc(row, longNumber.MatchString) })
}
