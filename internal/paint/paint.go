// Package paint writes a drawing as PNG, PDF, TikZ and DOT.
package paint

import (
	"context"
	"errors"

	"idemlab/internal/figure"
)

func PNG(ctx context.Context, d *figure.Drawing, theme figure.Theme, scale float64) ([]byte, error) { return nil, errors.ErrUnsupported }
func PDF(d *figure.Drawing, theme figure.Theme) ([]byte, error) { return nil, errors.ErrUnsupported }
func TikZ(d *figure.Drawing, theme figure.Theme, link string) []byte { return nil }
func DOT(d *figure.Drawing, theme figure.Theme, link string) []byte { return nil }
