package e2e

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"
	"golang.org/x/net/websocket"

	"idemlab/internal/test/testenv"
)

// firefoxPrefs keep Firefox from any name and any service of its own, so that it reaches only this machine.
const firefoxPrefs = `
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
user_pref("app.normandy.enabled", false);
user_pref("browser.region.network.url", "");
user_pref("browser.newtabpage.enabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("datareporting.healthreport.uploadEnabled", false);
user_pref("dom.push.connection.enabled", false);
user_pref("extensions.update.enabled", false);
user_pref("media.gmp-manager.updateEnabled", false);
user_pref("general.smoothScroll", false);
`

// firefoxOrigin is the only origin from which Firefox takes commands.
const firefoxOrigin = "http://127.0.0.1"

// A firefox is a headless Firefox with a new profile, driven by WebDriver BiDi. It has one tab, for one test at a time.
type firefox struct {
	t      *testing.T
	dir    string
	cmd    *exec.Cmd
	socket *websocket.Conn
	tab    string
	sent   int
	urls   []string
}

// object is a JSON object in a command.
type object = map[string]any

// Firefox is slow to start, so tests take turns with one.
var (
	firefoxTurn sync.Mutex
	theFirefox  firefox
)

// takeFirefox waits for Firefox, and keeps it until the test ends.
func takeFirefox(t *testing.T) *firefox {
	t.Helper()
	firefoxTurn.Lock()
	t.Cleanup(func() {
		defer firefoxTurn.Unlock()
		if t.Failed() {
			closeFirefox() // it may be in any state
		}
	})
	if theFirefox.t = t; theFirefox.cmd == nil {
		theFirefox.start()
	}
	return &theFirefox
}

func (f *firefox) start() {
	t := f.t
	t.Helper()
	path := testenv.Program(t, "firefox-esr", "firefox")
	home, err := os.MkdirTemp("", "idemlab-firefox")
	must(t, err)
	f.dir = home
	profile := filepath.Join(home, "profile")
	must(t, os.Mkdir(profile, 0o700))
	fonts := filepath.Join(home, ".fonts") // where Firefox's sandbox lets a page read them
	must(t, os.Mkdir(fonts, 0o700))
	fontEnv, err := testenv.Liberation.Install(fonts)
	must(t, err)
	must(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(firefoxPrefs), 0o600))
	cmd := exec.Command(path, "--headless", "--no-remote", "--profile", profile,
		"--remote-debugging-port", "0", "--remote-allow-origins", firefoxOrigin, "about:blank")
	// Without the last of these, a released Firefox ignores services.settings.server.
	cmd.Env = slices.Concat(os.Environ(), fontEnv, []string{"HOME=" + home, "MOZ_REMOTE_SETTINGS_DEVTOOLS=1"})
	must(t, cmd.Start())
	f.cmd = cmd

	var server struct {
		Host string `json:"ws_host"`
		Port int    `json:"ws_port"`
	}
	eventually(t, "Firefox listens", func() bool {
		announced, _ := os.ReadFile(filepath.Join(profile, "WebDriverBiDiServer.json")) // it is not there at first
		return json.Unmarshal(announced, &server) == nil
	})
	f.socket, err = websocket.Dial(fmt.Sprintf("ws://%s:%d/session", server.Host, server.Port), "", firefoxOrigin)
	must(t, err)
	f.command("session.new", object{"capabilities": object{}})
	// In the first tab, the address bar keeps the focus.
	var tab browsingContext
	must(t, json.Unmarshal(f.command("browsingContext.create", object{"type": "tab"}), &tab))
	f.tab = tab.Context
	f.command("session.subscribe", object{"events": []string{"network.beforeRequestSent", "log.entryAdded"}})
}

// closeFirefox asks Firefox to end, so that nothing is still writing to its profile, and kills it if it will not.
func closeFirefox() {
	f := theFirefox
	theFirefox = firefox{}
	defer func() { _ = os.RemoveAll(f.dir) }() // it is a temporary folder, or ""
	if f.cmd == nil {
		return
	}
	grace := time.Duration(0)
	if f.socket != nil {
		defer func() { _ = f.socket.Close() }()
		_ = f.socket.SetDeadline(time.Now().Add(patience))
		if websocket.JSON.Send(f.socket, object{"id": 0, "method": "browser.close", "params": object{}}) == nil {
			grace = patience
		}
	}
	defer time.AfterFunc(grace, func() { _ = f.cmd.Process.Kill() }).Stop()
	_ = f.cmd.Wait() // how it ended does not matter
}

// A bidiMessage is the answer to a command, or an event.
type bidiMessage struct {
	Type, Method, Message string
	Result                json.RawMessage
	Params                struct {
		Level, Text string
		Request     struct{ URL string }
	}
}

// command returns the result of a command, and notes the events that come before it.
func (f *firefox) command(method string, params object) json.RawMessage {
	f.t.Helper()
	f.sent++
	must(f.t, f.socket.SetDeadline(time.Now().Add(patience)))
	must(f.t, websocket.JSON.Send(f.socket, object{"id": f.sent, "method": method, "params": params}))
	for {
		var m bidiMessage
		must(f.t, websocket.JSON.Receive(f.socket, &m))
		switch {
		case m.Type == "success":
			return m.Result
		case m.Type == "error":
			f.t.Fatalf("%s: %s", method, m.Message)
		case m.Method == "network.beforeRequestSent":
			f.urls = append(f.urls, m.Params.Request.URL)
		case strings.Contains(m.Params.Text, "Incorrect number of children"):
			// Firefox may lay out a formula that it has only half parsed. A story checks the whole ones.
		case m.Params.Level == "error":
			f.t.Errorf("console error: %s", m.Params.Text)
		}
	}
}

// A browsingContext is a tab or a frame.
type browsingContext struct {
	Context  string
	Children []browsingContext
}

func (f *firefox) tree() browsingContext {
	f.t.Helper()
	var tree struct{ Contexts []browsingContext }
	must(f.t, json.Unmarshal(f.command("browsingContext.getTree", object{"root": f.tab}), &tree))
	return tree.Contexts[0]
}

func (f *firefox) load(url string) {
	f.t.Helper()
	f.urls = nil
	f.command("browsingContext.navigate", object{"context": f.tab, "url": url, "wait": "complete"})
}

// requests has only those over a network: Firefox does not report the reading of a file.
func (f *firefox) requests() []string {
	f.t.Helper()
	f.tree() // any command brings the events that are waiting
	return f.urls
}

func (f *firefox) resize(width, height int64) {
	f.t.Helper()
	f.command("browsingContext.setViewport", object{"context": f.tab, "viewport": object{"width": width, "height": height}})
}

func (f *firefox) evaluate(expression string, framed bool) string {
	f.t.Helper()
	target := f.tab
	if framed {
		target = f.tree().Children[0].Context
	}
	var outcome struct {
		Result           struct{ Value string }
		ExceptionDetails *struct{ Text string }
	}
	params := object{"expression": expression, "target": object{"context": target}, "awaitPromise": true}
	must(f.t, json.Unmarshal(f.command("script.evaluate", params), &outcome))
	if outcome.ExceptionDetails != nil {
		f.t.Fatalf("%.2000s: %s", expression, outcome.ExceptionDetails.Text)
	}
	return outcome.Result.Value
}

func (f *firefox) perform(device object, actions ...object) {
	f.t.Helper()
	device["actions"] = actions
	f.command("input.performActions", object{"context": f.tab, "actions": []object{device}})
}

func (f *firefox) clickAt(x, y float64) {
	f.t.Helper()
	f.perform(object{"type": "pointer", "id": "mouse"},
		object{"type": "pointerMove", "x": int(x), "y": int(y)},
		object{"type": "pointerDown", "button": 0},
		object{"type": "pointerUp", "button": 0})
}

func (f *firefox) wheelAt(x, y, down float64) {
	f.t.Helper()
	f.perform(object{"type": "wheel", "id": "wheel"},
		object{"type": "scroll", "x": int(x), "y": int(y), "deltaX": 0, "deltaY": int(down)})
}

// webDriverKeys has WebDriver's code for each of chromedp's keys that is no letter.
var webDriverKeys = map[string]string{
	kb.Tab: "\ue004", kb.Enter: "\ue006", kb.Escape: "\ue00c", kb.PageUp: "\ue00e", kb.PageDown: "\ue00f",
	kb.ArrowLeft: "\ue012", kb.ArrowUp: "\ue013", kb.ArrowRight: "\ue014", kb.ArrowDown: "\ue015",
}

func (f *firefox) press(keys string) {
	f.t.Helper()
	var strokes []object
	for _, letter := range keys {
		key, isNamed := webDriverKeys[string(letter)]
		if !isNamed {
			key = string(letter)
		}
		strokes = append(strokes, object{"type": "keyDown", "value": key}, object{"type": "keyUp", "value": key})
	}
	f.perform(object{"type": "key", "id": "keyboard"}, strokes...)
}
