package graphviz

import (
	"context"
	"fmt"
	"os"
	"time"
)

const parentEnv = "IDEMLAB_TEST_GRAPHVIZ_PARENT"

// actAsParentIfAsked turns the test binary into a server that other tests can
// kill. Once its standard input closes it draws a small graph, then sends an
// endless one and prints the worker's id.
func actAsParentIfAsked() {
	if os.Getenv(parentEnv) == "" {
		return
	}
	_, _ = os.Stdin.Read(make([]byte, 1)) // only the wait matters
	p := NewPool(1)
	p.deadline = time.Hour
	if _, err := p.SVG(context.Background(), Dot, chain(1)); err != nil {
		panic(err)
	}
	go func() {
		for p.Jobs() < 2 {
			time.Sleep(time.Millisecond)
		}
		fmt.Println(p.PIDs()[0])
	}()
	_, err := p.SVG(context.Background(), Dot, endless())
	panic(err)
}
