# shellcheck shell=bash disable=SC2034
# Shared by the scripts beside it.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
target=${CARGO_TARGET_DIR:-$root/target}
venv=$target/venv
version=$(sed -n "s/^default_version = '\(.*\)'/\1/p" "$root/carbonyl4.control")
PG_CONFIG=${PG_CONFIG:-pg_config}
# The tests and the demos set this to quick.
profile=${CARBONYL4_PROFILE:-release}

say() { printf '==> %s\n' "$*" >&2; }

die() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

has() { command -v "$1" >/dev/null; }

pg_major() {
    has "$PG_CONFIG" || die "cannot run $PG_CONFIG: install PostgreSQL, or set PG_CONFIG"
    "$PG_CONFIG" --version | sed -E 's/^[^0-9]*([0-9]+).*/\1/'
}

# Where scripts/build leaves the library for this major version.
built_library() { echo "$target/pg$(pg_major)/$profile/carbonyl4.so"; }

# Builds the extension in the current directory, and copies the library to PATH.
# Usage: build_library PATH [CARGO_OPTION...]
build_library() {
    say "Building carbonyl4 for PostgreSQL $(pg_major) (the first build takes a few minutes)"
    # Every version's library has this one name, and Cargo would not notice that it is another's.
    rm -f "$target/$profile"/{,deps/}libcarbonyl4.so
    PGRX_PG_CONFIG_PATH=$(command -v "$PG_CONFIG") cargo build --profile "$profile" --locked --target-dir "$target" \
        --no-default-features --features "pg$(pg_major)" "${@:2}"
    install -D "$target/$profile/libcarbonyl4.so" "$1"
}

# Usage: conda_forge_server PREFIX VERSION [OPTION...]
conda_forge_server() {
    (umask 022 && micromamba create --quiet --yes --override-channels --channel conda-forge \
        --prefix "$1" "postgresql=$2" "${@:3}" >&2)
}

# PostgreSQL refuses to run as root.
as_server_user() {
    if [[ $EUID == 0 ]]; then
        (cd / && setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@")
    else
        "$@"
    fi
}
