#!/bin/sh
# Starts Stuntbox with the Node and the Hamlib that lie beside this file.

# `command -p` finds the system's own tools whatever PATH is.
self=$0
while [ -L "$self" ]; do
  link=$(command -p readlink -- "$self")
  case $link in
    /*) self=$link ;;
    *) self=$(command -p dirname -- "$self")/$link ;;
  esac
done
here=$(CDPATH='' cd -P -- "$(command -p dirname -- "$self")" && pwd)

node=$here/bin/node
main=$here/app/dist/cli/main.js
PATH=$here/bin:${PATH:-/usr/local/bin:/usr/bin:/bin}
export PATH

[ $# -gt 0 ] && exec "$node" "$main" "$@"
[ -t 2 ] && exec "$node" "$main" --desktop

# From here on it was a double click, with no terminal to show what went wrong.

has() { command -v "$1" >/dev/null; }

tell() {
  if has osascript; then
    osascript -e 'on run said' -e 'display alert "Stuntbox" message (item 1 of said) as critical' -e 'end run' "$1"
  elif has zenity; then
    zenity --error --no-markup --width=480 --title=Stuntbox --text="$1"
  elif has kdialog; then
    kdialog --title Stuntbox --error "$1"
  elif has notify-send && notify-send --urgency=critical Stuntbox "$1"; then
    :
  elif has xmessage; then
    xmessage -center "$1"
  else
    note=${XDG_RUNTIME_DIR:-$HOME}/stuntbox-problem.txt
    printf '%s\n' "$1" >"$note" && xdg-open "$note"
  fi
}

said=$(command -p mktemp "${TMPDIR:-/tmp}/stuntbox-XXXXXX") || exec "$node" "$main" --desktop
"$node" "$main" --desktop 2>"$said" &
hub=$!
asked_to_end=
trap 'asked_to_end=yes; kill "$hub" 2>/dev/null' HUP INT TERM
wait "$hub"
status=$?
# A signal ends the wait early, and the hub still has to unkey the radio and close the log.
while kill -0 "$hub" 2>/dev/null; do
  wait "$hub"
  status=$?
done
trap - HUP INT TERM

why=$(command -p tail -n 12 "$said")
command -p rm -f "$said"
[ -n "$why" ] && printf '%s\n' "$why" >&2
why=${why#stuntbox: }
if [ "$status" -ne 0 ] && [ -z "$asked_to_end" ]; then
  tell "Stuntbox has stopped.

${why:-It ended with code $status. Start it again: every logged QSO is saved.}"
fi
exit "$status"
