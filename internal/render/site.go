package render

import (
	"fmt"
	"net/netip"
	"net/url"
	"strings"
)

// Site is where the product is served.
type Site struct {
	Origin string // https://example.edu
	Root   string // its sub-path, such as /idemlab; empty at the top
}

// ParseSite reads a base URL.
func ParseSite(base string) (Site, error) {
	u, err := url.Parse(base)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || u.User != nil || u.RawQuery != "" || u.Fragment != "" {
		return Site{}, fmt.Errorf("the base URL must look like https://example.edu/idemlab, and %q does not", base)
	}
	return Site{u.Scheme + "://" + u.Host, strings.TrimRight(u.EscapedPath(), "/")}, nil
}

// Absolute returns the whole URL of a path from the site's root.
func (s Site) Absolute(path string) string { return s.Origin + s.Root + path }

// IsLocal reports whether the site's links work only on the computer that serves it.
func (s Site) IsLocal() bool {
	u, err := url.Parse(s.Origin)
	if err != nil {
		return false
	}
	host := strings.ToLower(u.Hostname())
	if address, err := netip.ParseAddr(host); err == nil {
		return address.IsLoopback() || address.IsUnspecified()
	}
	return host == "localhost" || strings.HasSuffix(host, ".localhost")
}
