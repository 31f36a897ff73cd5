# shellcheck shell=bash
# What the set-up steps share. Sourced with the root of the checkout as the working directory.

cargo_bin="${CARGO_HOME:-$HOME/.cargo}/bin"
export PATH="$cargo_bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }

# Ends the script with one line for each argument.
fail() {
  printf 'error: %s\n' "$1" >&2
  shift
  for line in "$@"; do printf '       %s\n' "$line" >&2; done
  exit 1
}

have() { command -v "$1" >/dev/null; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Whether this is Debian, we may install packages, and it offers the package $1.
debian_offers() {
  grep -qsx 'ID=debian' /etc/os-release || return 1
  [ "$(id -u)" = 0 ] || have sudo || return 1
  if [ -z "${package_lists_fresh:-}" ]; then
    as_root apt-get update -qq || return 1
    package_lists_fresh=1
  fi
  apt-cache show "$1" >/dev/null 2>&1
}

debian_install() {
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}
