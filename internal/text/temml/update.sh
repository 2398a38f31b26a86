#!/bin/sh
# Fetches Temml and the font that it is set in. To update either, change its
# version here, run this, and then run the tests and look at the example handout.
set -eu
temml=0.13.5
font=5.3.0

here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
cd "$work"
tar xzf "$(npm pack --silent "temml@$temml")"
cp package/LICENSE package/dist/temml.min.js package/dist/Temml-STIX2.css "$here/dist/"
tar xzf "$(npm pack --silent "@fontsource/stix-two-math@$font")"
cp package/files/stix-two-math-latin-400-normal.woff2 "$here/../../../web/static/fonts/stix-two-math-whole.woff2"
