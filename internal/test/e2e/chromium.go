package e2e

import (
	"context"
	"os"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"idemlab/internal/test/testenv"
)

// A browser is a Chromium that sees only the given fonts. Tests share it, each in a window of its own.
type browser struct {
	fonts testenv.Fonts

	once    sync.Once
	fontDir string
	ctx     context.Context
	close   context.CancelFunc
	err     error

	mu   sync.Mutex
	idle []context.Context // windows
}

var desktop, dejaVuOnly = &browser{fonts: testenv.Liberation}, &browser{fonts: testenv.DejaVu}

// insecureHost is a name for this machine that, unlike localhost, makes no secure context.
const insecureHost = "idemlab.test"

// Chromium returns the context of a browser with a desktop's fonts, which Main closes.
func Chromium(tb testing.TB) context.Context {
	tb.Helper()
	return desktop.start(tb)
}

func (chromium *browser) start(t testing.TB) context.Context {
	t.Helper()
	path := testenv.Program(t, "chromium", "chromium-browser", "google-chrome")
	chromium.once.Do(func() {
		if chromium.fontDir, chromium.err = os.MkdirTemp("", "idemlab-fonts"); chromium.err != nil {
			return
		}
		var env []string
		if env, chromium.err = chromium.fonts.Install(chromium.fontDir); chromium.err != nil {
			return
		}
		options := append(chromedp.DefaultExecAllocatorOptions[:],
			chromedp.ExecPath(path), chromedp.Env(env...), chromedp.DisableGPU, chromedp.WSURLReadTimeout(patience),
			chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
			chromedp.Flag("disable-smooth-scrolling", true), chromedp.Flag("no-proxy-server", true),
			// Each window would otherwise start processes for its own toolbar and for a page that may never come.
			chromedp.Flag("disable-features", "Translate,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,"+
				"WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess"),
			// The browser can reach nothing but this machine.
			chromedp.Flag("host-resolver-rules", "MAP "+insecureHost+" 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
		if os.Geteuid() == 0 {
			options = append(options, chromedp.NoSandbox) // it does not start as root otherwise
		}
		var allocator context.Context
		allocator, chromium.close = chromedp.NewExecAllocator(context.Background(), options...)
		chromium.ctx, _ = chromedp.NewContext(allocator) // ends with the allocator
		chromium.err = chromedp.Do(chromium.ctx)
	})
	if chromium.err != nil {
		t.Fatal(chromium.err)
	}
	return chromium.ctx
}

// window lends the test a window with a profile of its own. Opening one costs
// more than most tests do, so it goes on to a later test.
func (chromium *browser) window(t testing.TB) (ctx context.Context) {
	t.Helper()
	root := chromium.start(t)
	chromium.mu.Lock()
	defer chromium.mu.Unlock()
	if len(chromium.idle) > 0 {
		ctx, chromium.idle = chromium.idle[0], chromium.idle[1:]
	} else {
		ctx, _ = chromedp.NewContext(root, chromedp.WithNewBrowserContext()) // ends with the browser
		if err := chromedp.Do(ctx); err != nil {
			t.Fatal(err)
		}
	}
	t.Cleanup(func() {
		chromium.mu.Lock()
		defer chromium.mu.Unlock()
		chromium.idle = append(chromium.idle, ctx)
	})
	return ctx
}

func closeChromium() {
	for _, chromium := range []*browser{desktop, dejaVuOnly} {
		if chromium.close != nil {
			_ = chromedp.Cancel(chromium.ctx) // if it will not close, it is killed next
			chromium.close()
		}
		_ = os.RemoveAll(chromium.fontDir) // it is a temporary folder, or ""
	}
}
