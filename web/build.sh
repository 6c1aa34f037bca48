#!/usr/bin/env bash
# Builds the editor as a static site, in dist/web. Needs Rust's target wasm32-unknown-unknown.
set -euo pipefail
cd "$(dirname "$0")/.."
target=${CARGO_TARGET_DIR:-target}
site=dist/web

# The tool has to be of the very version that the editor is built with.
version=$(cargo pkgid wasm-bindgen | sed 's/.*@//')
PATH=$target/tools/bin:$PATH
if [[ $(wasm-bindgen --version 2>/dev/null) != "wasm-bindgen $version" ]]; then
    cargo install wasm-bindgen-cli --version "$version" --bin wasm-bindgen --debug --root "$target/tools"
fi

cargo build --locked --profile web --target wasm32-unknown-unknown --no-default-features --features web \
    --bin cyclewright-web

rm -rf $site
wasm-bindgen --target web --no-typescript --remove-name-section --out-dir $site --out-name editor \
    "$target/wasm32-unknown-unknown/web/cyclewright-web.wasm"
cp web/site/*.{html,js,png,webmanifest} ui/icon.svg $site
rm $site/offline.js
files=$(cd $site && echo *)
stamp=$(cat $site/* web/site/offline.js | cksum | tr ' ' -)
sed "s/\$VERSION/$stamp/; s/\$FILES/$files/" web/site/offline.js >$site/offline.js
size=$(cat $site/* | wc -c)
packed=$(for file in "$site"/*; do gzip -c "$file"; done | wc -c)
packaging/licences.sh wasm32-unknown-unknown web >$site/LICENCES.txt

echo "$site: $size bytes to download, or $packed with gzip"
