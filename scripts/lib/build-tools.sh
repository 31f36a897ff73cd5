# shellcheck shell=bash
# What a build needs besides the compiler: Trunk, wasm-bindgen and the npm packages.

source scripts/lib/common.sh

trunk_version=0.21.14
oldest_rust_minor=95
oldest_node=20

check_prerequisites() {
  have rustup || fail "rustup is missing." "Install it from https://rustup.rs"
  { have node && have npm; } || fail "Node.js is missing." "Install version $oldest_node or later from https://nodejs.org"
  [ "$(node -p 'parseInt(process.versions.node)')" -ge "$oldest_node" ] ||
    fail "Node.js $(node --version) is too old." "Install version $oldest_node or later from https://nodejs.org"
  local rust_minor
  rust_minor=$(rustc --version | cut -d. -f2) || rust_minor=0
  [ "$rust_minor" -ge "$oldest_rust_minor" ] ||
    fail "Rust 1.$oldest_rust_minor or later is needed." "Run: rustup update stable && rustup override set stable"
}

ensure_linker() {
  have cc && return
  debian_offers build-essential || fail "Rust needs a C compiler to link with, and there is no cc." \
    "macOS: xcode-select --install" "Ubuntu: sudo apt install build-essential" "Fedora: sudo dnf install gcc"
  say "Installing a C compiler (1 min): build-essential"
  debian_install build-essential
}

# The tools serve every project, so they are built with the toolchain in use before this checkout got its own.
tools_toolchain=$(rustup show active-toolchain 2>/dev/null | head -n1 | cut -d' ' -f1) || tools_toolchain=stable

# They run for a second a build: optimising them fully would take far longer than it saves.
cargo_install() {
  CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    cargo "+$tools_toolchain" install --quiet --force "$@"
}

ensure_trunk() {
  [ "$(trunk --version 2>/dev/null)" = "trunk $trunk_version" ] && return
  say "Installing Trunk $trunk_version into $cargo_bin (7 min on two cores)"
  cargo_install --locked trunk --version "$trunk_version"
}

# The tool must be of the very version of the library.
ensure_wasm_bindgen() {
  local version
  version=$(grep -A1 -x 'name = "wasm-bindgen"' Cargo.lock | tail -n1 | cut -d'"' -f2)
  [ "$(wasm-bindgen --version 2>/dev/null | cut -d' ' -f2)" = "$version" ] && return
  say "Installing wasm-bindgen $version into $cargo_bin (3 min on two cores)"
  cargo_install wasm-bindgen-cli --version "$version" --bin wasm-bindgen
}

ensure_npm_packages() {
  local installed=node_modules/.installed-lock.json
  cmp -s package-lock.json "$installed" && return
  say "Installing the npm packages into node_modules (20 s)"
  npm ci --no-audit --no-fund --loglevel=error
  cp package-lock.json "$installed"
}
