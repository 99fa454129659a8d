#!/bin/sh
# Installs the system packages that are missing when run as root on Debian; otherwise prints the command.
set -eu
python=${1:-python3}

if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
    echo "wptreport needs Python 3.11 or later. Name one with: make PYTHON=python3.12" >&2
    exit 1
fi

has_library() {
    "$python" -c "import ctypes.util, sys; sys.exit(not ctypes.util.find_library('$1'))"
}

missing=""
"$python" -c 'import ensurepip' 2>/dev/null || missing="$missing python3-venv"
has_library pango-1.0 || missing="$missing libpango-1.0-0"
has_library pangoft2-1.0 || missing="$missing libpangoft2-1.0-0"
has_library harfbuzz-subset || missing="$missing libharfbuzz-subset0"
if [ "${2:-}" = test ]; then
    command -v git >/dev/null || missing="$missing git"
    # The website's tests drive a real browser. Off Debian, they are skipped without one.
    [ ! -f /etc/debian_version ] || command -v chromium >/dev/null || command -v chromium-browser >/dev/null || missing="$missing chromium"
fi
[ -n "$missing" ] || exit 0

if [ -f /etc/debian_version ] && [ "$(id -u)" = 0 ]; then
    apt-get update -qq
    # shellcheck disable=SC2086
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
    exit 0
fi

echo "System packages are missing. Install them, then run make again:" >&2
if [ "$(uname)" = Darwin ]; then
    echo '    brew install pango && export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"' >&2
elif command -v dnf >/dev/null; then
    echo "    sudo dnf install pango harfbuzz" >&2
else
    echo "    sudo apt-get update && sudo apt-get install$missing" >&2
fi
exit 1
