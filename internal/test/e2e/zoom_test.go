package e2e

import (
	"math"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"idemlab/internal/test/testenv"
)

// drag moves the mouse from a point by (dx, dy), with its button down.
func (b *tab) drag(x, y, dx, dy float64) {
	b.t.Helper()
	mouse := func(kind input.DispatchMouseEventType, part float64, held int64) {
		call(b, input.DispatchMouseEvent, input.DispatchMouseEventParams{
			Type: kind, X: x + part*dx, Y: y + part*dy, Button: input.MouseButtonLeft, Buttons: held, ClickCount: 1,
		})
	}
	mouse(input.DispatchMouseEventTypeMousePressed, 0, 1)
	for step := range 4 {
		mouse(input.DispatchMouseEventTypeMouseMoved, float64(step+1)/4, 1)
	}
	mouse(input.DispatchMouseEventTypeMouseReleased, 1, 0)
}

// near compares places on the screen, to within two pixels.
func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.Abs(got-want) > 2 {
		t.Errorf("%s: got %.1f, want %.1f", what, got, want)
	}
}

func (r box) width() float64 { return r.Right - r.Left }

const (
	zoomIn   = `[aria-label="Zoom in"]`
	zoomOut  = `[aria-label="Zoom out"]`
	fullPage = "button|Full page"
)

func TestZooming(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	s := Start(t)
	// The node is near the middle of the lattice, and so stays in sight.
	page, middle := s.URL+"/m/210/lattice", node("196")
	start := func(t *testing.T) (*tab, box) {
		b := newTab(t)
		b.open(page)
		return b, b.box(middle)
	}
	const step = 1.4

	t.Run("by buttons, and panning by a drag", func(t *testing.T) {
		b, whole := start(t)
		b.click(zoomIn)
		near(t, "width of a node", b.box(middle).width(), step*whole.width())

		b.click(zoomIn)
		zoomed := b.box(middle)
		x, y := b.reach(middle)
		b.drag(x, y, 40, -32)
		near(t, "left of the node", b.box(middle).Left, zoomed.Left+40)
		near(t, "top of the node", b.box(middle).Top, zoomed.Top-32)
		equal(t, "the drag selected the node", b.has("main[aria-busy], .node.selected"), false)

		dragged := b.box(middle)
		b.follow(middle)
		near(t, "left of the node once selected", b.box(middle).Left, dragged.Left)
		near(t, "top of the node once selected", b.box(middle).Top, dragged.Top)

		b.click(zoomOut)
		near(t, "width of a node", b.box(middle).width(), step*whole.width())
		b.click("label|Fit")
		near(t, "width of a node", b.box(middle).width(), whole.width())
	})

	t.Run("by keys, after a click on the background", func(t *testing.T) {
		b, whole := start(t)
		canvas := b.box("#figure .canvas")
		b.do(chromedp.MouseClickXY(canvas.Left+5, canvas.Top+5))
		b.press("++")
		near(t, "width of a node", b.box(middle).width(), step*step*whole.width())

		b.tabTo(node("175"))
		b.reach(node("175"))
		b.press("0")
		near(t, "width of a node", b.box(middle).width(), whole.width())
	})

	t.Run("by the wheel, only with Ctrl", func(t *testing.T) {
		b, whole := start(t)
		x, y := whole.centre()
		wheel := input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseWheel, X: x, Y: y, DeltaX: 0.01, DeltaY: 100} // a zero would be left out, and is required
		call(b, input.DispatchMouseEvent, wheel)
		b.await("scrollY === 100")
		near(t, "width of a node", b.box(middle).width(), whole.width())

		b, _ = start(t)
		wheel.DeltaY, wheel.Modifiers = -100, int64(kb.ModifierCtrl)
		call(b, input.DispatchMouseEvent, wheel)
		b.await(`$(".zoomed")`)
		_, stillY := b.box(middle).centre()
		near(t, "the point under the pointer", stillY, y)
	})

	t.Run("by a pinch, on a phone", func(t *testing.T) {
		b := newTab(t)
		b.do(chromedp.EmulateViewport(390, 800, chromedp.EmulateMobile, chromedp.EmulateTouch))
		b.open(page)
		whole := b.box(middle)
		x, y := b.box("#figure .idemlab-figure").centre()
		first, second := 1.0, 2.0
		for reach, kind := 40.0, input.DispatchTouchEventTypeTouchStart; reach <= 80; reach, kind = reach+10, input.DispatchTouchEventTypeTouchMove {
			call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{
				Type: kind, TouchPoints: []*input.TouchPoint{{X: x - reach, Y: y, ID: &first}, {X: x + reach, Y: y, ID: &second}},
			})
		}
		call(b, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: input.DispatchTouchEventTypeTouchEnd, TouchPoints: []*input.TouchPoint{}})
		b.screenshot("pinched")
		near(t, "width of a node", b.box(middle).width(), 2*whole.width())
		equal(t, "scale of the page", eval[float64](b, "visualViewport.scale"), 1)
	})

	t.Run("to the full page", func(t *testing.T) {
		b, _ := start(t)
		eval[chromedp.Void](b, "scrollTo(0, 150)")
		window := box{0, 0, 1280, 800}
		b.click(fullPage)
		b.screenshot("full")
		equal(t, "the plate", b.box("#figure"), window)
		b.click(zoomIn)
		b.drag(640, 300, 30, 30)
		equal(t, "the plate after a drag", b.box("#figure"), window)
		b.follow(middle)
		b.screenshot("full-selected")
		b.inSight(".outcome", 60)
		equal(t, "the plate after a selection", b.box("#figure"), window)
		b.press(kb.Escape)
		equal(t, "the plate fills the window", b.box("#figure") == window, false)
		equal(t, "scroll position", b.scrollY(), 150)

		b.click(fullPage)
		b.click("button|Close")
		equal(t, "the plate fills the window", b.box("#figure") == window, false)

		b.click(fullPage)
		b.tabTo(".like a")
		equal(t, "the plate fills the window", b.box("#figure") == window, false)
	})
}
