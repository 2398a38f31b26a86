package e2e

import (
	"fmt"
	"html"
	"math/big"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"idemlab/internal/limits"
	"idemlab/internal/test/testenv"
)

// behindNginx starts a server behind the configuration in the manual, and returns its public URL.
func behindNginx(t *testing.T, root string) string {
	nginx := testenv.Program(t, "nginx", "/usr/sbin/nginx")
	free, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	public := free.Addr().String()
	s := Start(t, "-base-url", "http://"+public+root, "-trusted-proxies", "127.0.0.1")

	_, sample, _ := strings.Cut(readFile(t, "../../../docs/server.md"), "```nginx")
	sample, _, _ = strings.Cut(sample, "```")
	sample = strings.NewReplacer("/idemlab/", root+"/", "127.0.0.1:8080", s.addr).Replace(sample)
	var folders strings.Builder
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		fmt.Fprintf(&folders, "%s_temp_path %[1]s;\n", kind)
	}
	config := filepath.Join(s.Dir, "nginx.conf")
	must(t, os.WriteFile(config, fmt.Appendf(nil, `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
		http { access_log off; %s server { listen %s; %s } }`, &folders, public, sample), 0o600))

	must(t, free.Close())
	cmd := exec.CommandContext(t.Context(), nginx, "-p", s.Dir, "-c", config)
	cmd.Stderr = t.Output()
	must(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() })
	eventually(t, "nginx answers", func() bool {
		_, err := send(http.MethodGet, "http://"+public+root+"/healthz", nil, http.StatusOK)
		return err == nil
	})
	return "http://" + public + root
}

func TestLongLinksPassThroughNginx(t *testing.T) {
	testenv.FullOnly(t)
	t.Parallel()
	var primes, indices []string
	for p := int64(2); p <= 2887; p++ {
		if big.NewInt(p).ProbablyPrime(0) {
			primes, indices = append(primes, strconv.FormatInt(p, 10)), append(indices, strconv.Itoa(len(indices)+1))
		}
	}
	identity := "/identities?identity=product" + strings.Repeat("&part="+strings.Join(indices, ","), limits.IdentityParts)
	for _, root := range []string{"", "/idemlab"} {
		site := behindNginx(t, root)
		page := get(t, site+"/explore?m="+strings.Join(primes, "*"))
		oembed := regexp.MustCompile(`json\+oembed" href="([^"]*)`).FindStringSubmatch(page)[1]
		contains(t, "oEmbed", get(t, html.UnescapeString(oembed)), site+"/embed/m/2x3x5x")

		// This spelling of m redirects, to the longest link that there is.
		page = get(t, site+"/m/"+strings.Join(primes, "*")+identity)
		longest := ""
		for _, found := range regexp.MustCompile(`href="(?:`+site+`|`+root+`)(/[^"]*)`).FindAllStringSubmatch(page, -1) {
			if link := html.UnescapeString(found[1]); len(link) > len(longest) && !strings.HasPrefix(link, "/s/") {
				longest = link
			}
		}
		if len(longest) < len(identity) || len(longest) > len(identity)*11/10 {
			t.Errorf("a page whose query has %d bytes has a link of %d", len(identity), len(longest))
		}
		get(t, site+longest)
		contains(t, "robots.txt", get(t, site+"/robots.txt"), "Disallow: "+root+"/explore\n")
	}
}
