package graphviz

import (
	"cmp"
	"context"
	"errors"
	"unsafe"

	gv "github.com/goccy/go-graphviz"
)

// parse is gv.ParseBytes without its visit to each node for a default label.
// That takes a dozen calls into WebAssembly for each node, and each call leaves
// 10 kB of garbage, which together cost more than the layout. The library
// exports no other way to read DOT, so this links to the two steps that it needs.
func parse(dot string) (*gv.Graph, error) {
	graph, err := memRead(context.Background(), dot)
	if err != nil {
		return nil, err
	}
	if graph == nil {
		_, err = gv.ParseBytes([]byte(dot)) // for Graphviz's message
		return nil, cmp.Or(err, errors.New("the text holds no graph"))
	}
	return toGraph(graph), nil
}

//go:linkname memRead github.com/goccy/go-graphviz/internal/wasm.MemRead
func memRead(ctx context.Context, dot string) (unsafe.Pointer, error)

//go:linkname toGraph github.com/goccy/go-graphviz/cgraph.toGraph
func toGraph(graph unsafe.Pointer) *gv.Graph
