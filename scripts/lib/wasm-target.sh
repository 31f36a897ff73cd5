# shellcheck shell=bash
# Gives this checkout a Rust toolchain that compiles to WebAssembly.

wasm_target=wasm32-unknown-unknown

# Whether the compiler that the arguments call has a standard library for WebAssembly.
compiles_to_wasm() {
  local libraries
  libraries=$("$@" --print target-libdir --target "$wasm_target" 2>/dev/null) &&
    compgen -G "$libraries/libstd-*.rlib" >/dev/null
}

# Debian ships the source of the standard library, but no build of it for WebAssembly.
build_debian_std() (
  local crate libraries
  libraries=$(/usr/bin/rustc --print target-libdir --target "$wasm_target")
  crate=$(mktemp -d)
  trap 'rm -rf "$crate"' EXIT
  cd "$crate" || exit
  mkdir src
  touch src/lib.rs
  printf '%s\n' '[package]' 'name = "empty"' 'edition = "2024"' '[profile.release]' 'panic = "abort"' >Cargo.toml
  RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
    /usr/bin/cargo build --quiet --release -Zbuild-std=std,panic_abort --target "$wasm_target" --target-dir target
  cd "target/$wasm_target/release/deps" || exit
  rm -f libempty-*
  as_root mkdir -p "$libraries"
  as_root cp ./*.rlib ./*.rmeta "$libraries"
)

install_debian_toolchain() {
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm lld-22)
  say "Installing Debian's Rust toolchain instead (30 s): ${packages[*]}"
  debian_install "${packages[@]}"
  say "Building its standard library for WebAssembly (1 min)"
  build_debian_std
}

use_debian_toolchain() {
  say "Using Debian's Rust toolchain in this checkout (to undo: rustup override unset)"
  rustup toolchain list | grep -q '^debian\b' || rustup toolchain link debian "$(/usr/bin/rustc --print sysroot)"
  rustup override set debian
}

ensure_wasm_target() {
  compiles_to_wasm rustc && return
  if ! compiles_to_wasm rustup run debian rustc; then
    say "Adding the $wasm_target target with rustup (20 s)"
    RUST_BACKTRACE=0 rustup target add "$wasm_target" && return
    debian_offers rustc-web || fail "rustup could not add the WebAssembly target." \
      "Run this where rustup can reach its server, then try again: rustup target add $wasm_target"
    install_debian_toolchain
  fi
  use_debian_toolchain
  compiles_to_wasm rustc || fail "rustc still cannot compile to $wasm_target." \
    "If RUSTUP_TOOLCHAIN is set, unset it: it hides the toolchain chosen for this checkout."
}
