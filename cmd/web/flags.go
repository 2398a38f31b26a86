package main

import (
	"errors"
	"flag"
	"fmt"
	"net"
	"net/netip"
	"os"
	"strings"

	"idemlab/internal/render"
	"idemlab/internal/server"
)

const defaultAddr = "127.0.0.1:8080"

// flags is one command's flags. Those that commands share are declared by its methods.
type flags struct{ *flag.FlagSet }

func newFlags(command string) flags {
	f := flags{flag.NewFlagSet(command, flag.ContinueOnError)}
	f.Usage = func() {
		fmt.Fprintf(os.Stderr, "%s\nFlags of %s:\n", usage, command)
		f.PrintDefaults()
	}
	return f
}

func (f flags) addr() *string {
	return f.String("addr", defaultAddr, "the `address` that the server listens on")
}

func (f flags) db() *string {
	return f.String("db", "idemlab.db", "the SQLite `file` of saved explorations")
}

func (f flags) baseURL(site *render.Site) {
	f.Func("base-url", "the public `URL` of the site, with any sub-path, for absolute links", func(base string) (err error) {
		if *site, err = render.ParseSite(base); err != nil {
			return err
		}
		return server.CheckSite(*site)
	})
}

// parse reads the environment and then the arguments, of which the named ones
// are not flags. Flags may come before or after those.
func (f flags) parse(args []string, names ...string) ([]string, error) {
	var err error
	f.VisitAll(func(each *flag.Flag) {
		name := "IDEMLAB_" + strings.ToUpper(strings.ReplaceAll(each.Name, "-", "_"))
		if value := os.Getenv(name); value != "" {
			if refused := f.Set(each.Name, value); refused != nil {
				err = fmt.Errorf("%s=%s: %w", name, value, refused)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	var operands []string
	for {
		if err := f.Parse(args); errors.Is(err, flag.ErrHelp) {
			return nil, err
		} else if err != nil {
			return nil, errUsage
		}
		if f.NArg() == 0 {
			break
		}
		operands, args = append(operands, f.Arg(0)), f.Args()[1:]
	}
	if len(operands) == len(names) {
		return operands, nil
	}
	if len(operands) < len(names) {
		fmt.Fprintf(os.Stderr, "idemlab: %s needs a %s\n\n%s", f.Name(), names[len(operands)], usage)
	} else {
		fmt.Fprintf(os.Stderr, "idemlab: %s does not take %q\n\n%s", f.Name(), operands[len(names)], usage)
	}
	return nil, errUsage
}

// parseProxies reads addresses and CIDR ranges, parted by commas.
func parseProxies(list string) ([]*net.IPNet, error) {
	var ranges []*net.IPNet
	for item := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ',' || r == ' ' }) {
		if ip, err := netip.ParseAddr(item); err == nil {
			item = netip.PrefixFrom(ip, ip.BitLen()).String()
		}
		_, network, err := net.ParseCIDR(item)
		if err != nil {
			return nil, fmt.Errorf("%q is neither an IP address nor a range such as 10.0.0.0/8", item)
		}
		ranges = append(ranges, network)
	}
	return ranges, nil
}
