package bench

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"idemlab/internal/test/e2e"
)

// BenchmarkLiveFile asks one server for each figure's .html and another for its .svg, so that neither is cached.
func BenchmarkLiveFile(b *testing.B) {
	from := func(m int64) func() *big.Int {
		return func() *big.Int { m++; return big.NewInt(m) }
	}
	for _, kind := range []struct {
		name, path string
		next       func() *big.Int
	}{
		{"lattice,r=4", "/m/%v/lattice.%s", freshModuli(4)},
		{"lattice,r=8", "/m/%v/lattice.%s", freshModuli(8)},
		{"graph,m>20", "/m/%v/graph.%s", from(20)},
		{"folded,m>80", "/m/%v/graph.%s?detail=folded", from(80)},
		{"folded,m>900", "/m/%v/graph.%s?detail=folded", from(900)},
		{"grid,m>900", "/m/%v/graph.%s?detail=grid", from(900)},
	} {
		b.Run(kind.name, func(b *testing.B) {
			forHTML, forSVG := newServer(b), newServer(b)
			var html, svg samples
			for b.Loop() {
				m := kind.next()
				html.time(func() { get(b, forHTML.URL+fmt.Sprintf(kind.path, m, "html")) })
				svg.time(func() { get(b, forSVG.URL+fmt.Sprintf(kind.path, m, "svg")) })
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(html.ms(), "html-ms")
			b.ReportMetric(svg.ms(), "svg-ms")
			b.ReportMetric(html.ms()/svg.ms(), "x-time")
		})
	}
}

// awaitClick finds the nth node, and prepares to time a click on it, until the frame that follows is painted.
// A message posted from an animation frame's callback arrives only after that frame's style, layout and paint.
const awaitClick = `(() => {
	window.took = new Promise((resolve) => addEventListener("click", (click) => requestAnimationFrame(() => {
		const {port1, port2} = new MessageChannel();
		port1.onmessage = () => resolve(performance.now() - click.timeStamp);
		port2.postMessage(null);
	}), {once: true, capture: true}));
	const nodes = document.querySelectorAll(".node");
	window.clicked = nodes[%d %% nodes.length];
	clicked.scrollIntoView({block: "center", inline: "center"});
	const box = clicked.getBoundingClientRect();
	return new Promise((rested) => setTimeout(rested, 200, [box.x + box.width / 2, box.y + box.height / 2]));
})()`

func evaluate[T any](tab context.Context, b *testing.B, expression string) T {
	result, err := chromedp.Run(tab, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	return result
}

func BenchmarkLiveClick(b *testing.B) {
	server := e2e.Start(b)
	for _, figure := range []struct{ name, path string }{
		{"folded,m=1000", "/m/1000/graph.html?detail=folded"},
		{"folded,m=1001", "/m/1001/graph.html?detail=folded"},
		{"grid,m=1001", "/m/1001/graph.html?detail=grid"},
		{"lattice,r=8", "/m/9699690/lattice.html"},
	} {
		b.Run(figure.name, func(b *testing.B) {
			tab, closeTab := chromedp.NewContext(e2e.Chromium(b))
			defer closeTab()
			if err := chromedp.Do(tab, chromedp.EmulateViewport(1366, 768), chromedp.Navigate(server.URL+figure.path)); err != nil {
				b.Fatal(err)
			}
			var clicks samples
			for b.Loop() {
				at := evaluate[[2]float64](tab, b, fmt.Sprintf(awaitClick, 37*len(clicks)))
				if err := chromedp.Do(tab, chromedp.MouseClickXY(at[0], at[1])); err != nil {
					b.Fatal(err)
				}
				clicks = append(clicks, time.Duration(evaluate[float64](tab, b, "took")*float64(time.Millisecond)))
				if !evaluate[bool](tab, b, `clicked.matches(".selected, [data-step='1']")`) {
					b.Fatal("the click did not choose its node")
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(clicks.ms(), "median-ms")
			b.ReportMetric(slices.Max(clicks).Seconds()*1000, "slowest-ms")
		})
	}
}
