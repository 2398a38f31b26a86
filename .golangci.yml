version: "2"
linters:
  default: standard
  enable: [bodyclose, depguard, errorlint, nilerr, revive, rowserrcheck, unconvert, unparam]
  settings:
    # These keep imports flowing one way; docs/architecture.md has the picture.
    depguard:
      rules:
        echo:
          files: ["!**/internal/server/**"]
          deny: [{ pkg: github.com/labstack/echo, desc: only package server imports Echo }]
        graphviz:
          files: ["!**/internal/figure/graphviz/**"]
          deny: [{ pkg: github.com/goccy/go-graphviz, desc: it may run only in the workers of package graphviz }]
        mathematics:
          list-mode: lax
          files: ["**/internal/arith/*.go", "**/internal/arith/tower/*", "**/internal/lattice/*", "**/internal/graphs/*", "!$test"]
          allow: [idemlab/internal/arith$, idemlab/internal/lattice, idemlab/internal/limits, idemlab/internal/problem, idemlab/internal/arith/tower]
          deny:
            - { pkg: idemlab/, desc: the mathematics knows nothing of the product around it }
            - { pkg: net/, desc: the mathematics knows nothing of HTTP }
            - { pkg: database/, desc: the mathematics knows nothing of SQL }
        oracle:
          files: ["!$test"]
          deny: [{ pkg: idemlab/internal/test/brute, desc: the product must not share code with what tests it }]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]
