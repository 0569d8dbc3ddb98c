#!/usr/bin/env bash
# Runs ax from wherever its archive was unpacked.
set -euo pipefail
root=$(readlink -f "$0")
root=${root%/bin/*}
source "$root/scripts/lib/launch.sh"

# The folder may be read-only, so the class data goes to the user's cache.
read -r install _ < <(cksum <<<"$root")
launch_ax "$root/ax-cli.jar" "${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/axle/class-data/$install" "$@"
