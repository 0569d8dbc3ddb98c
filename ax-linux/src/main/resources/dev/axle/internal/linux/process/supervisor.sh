# shellcheck shell=sh
# Ends a desktop's processes and removes its files: sh -s axle-supervisor ID [PATH...]
#
# The shell reads this text from a pipe that only the JVM holds open. The pipe ends when the
# desktop is closed or the JVM dies, however it dies; the shell then exits, and cleans up.

id=$2
shift 2
# The JVM sends a new value after this text, whenever it starts a compositor.
display_owners=

marked() {
  {
    grep -lsE "^Max file locks +${id}[0-9]{9} " /proc/[0-9]*/limits
    grep -lszx "AXLE_PRIVATE_DESKTOP=$id" /proc/[0-9]*/environ
  } | cut -d/ -f3 | sort -u
}

# A zombie has ended, and in a container nobody may ever collect it.
any_running() {
  for pid; do
    read -r stat <"/proc/$pid/stat" || continue
    case ${stat##*) } in [ZX]*) ;; *) return 0 ;; esac
  done
  return 1
}

# Gives the processes about two seconds. Only a parent could wait for them without polling.
await_end() {
  polls=100
  while any_running "$@" && [ $((polls -= 1)) -gt 0 ]; do sleep 0.02; done
}

# A compositor chooses its X display itself, and writes its process id into that display's lock. If
# it was killed, the lock and the socket are still there. If not, they may be another's by now.
remove_displays() {
  # While it starts, links to the desktop's folder keep it from other servers' displays.
  for lock in /tmp/.X[0-9]*-lock; do
    [ -L "$lock" ] && [ "$(readlink "$lock")" = "$1" ] && rm -f -- "$lock"
  done
  for owner in $display_owners; do
    any_running "$owner" && continue
    grep -lsaw "$owner" /tmp/.X[0-9]*-lock | while read -r lock; do
      number=${lock#/tmp/.X}
      rm -f -- "/tmp/.X11-unix/X${number%-lock}" "$lock"
    done
  done
}

# shellcheck disable=SC2086 # the ids are meant to be split
clean_up() {
  pids=$(marked)
  kill -TERM $pids
  kill -CONT $pids
  await_end $pids
  # Again and again, because a process may start another while the list is being made.
  for _ in 1 2 3 4 5; do
    pids=$(marked)
    kill -KILL $pids
    any_running $pids || break
    await_end $pids
  done
  remove_displays "$@"
  rm -rf --one-file-system -- "$@" || { chmod -R u+rwX -- "$@" && rm -rf --one-file-system -- "$@"; }
}

trap '' HUP INT TERM PIPE
trap 'clean_up "$@"' EXIT
