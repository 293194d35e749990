#!/usr/bin/env bash
# Runs a command on a desktop of its own: a virtual screen, a session bus, a window manager and an empty home.
set -euo pipefail

HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
install -d -m 700 "$HOME/run"
export HOME XDG_RUNTIME_DIR="$HOME/run" GSETTINGS_BACKEND=keyfile LANG=C.UTF-8 TZ=UTC

xvfb-run --auto-servernum --server-args="-screen 0 1200x900x24 -nolisten tcp" dbus-run-session -- bash -c '
  openbox &>/dev/null &
  trap "kill $!" EXIT
  "$@"
' - "$@"
