# shellcheck shell=bash disable=SC2154 # root comes from the caller
# Starts the JVM of ax, in the checkout and in the archive alike.
source "$root/scripts/lib/java.sh"

# A private desktop gives every JVM Swing's bridge. This one needs none, and would print a notice
# and lose class-data sharing.
drop_swing_bridge() {
  local bridge='^(.*)-Xbootclasspath/a:[^ ]*java-atk-wrapper\.jar .*Accessibility\.AtkWrapper(.*)$'
  [[ ${JAVA_TOOL_OPTIONS:-} =~ $bridge ]] || return 0
  JAVA_TOOL_OPTIONS=${BASH_REMATCH[1]}${BASH_REMATCH[2]}
  [[ ${JAVA_TOOL_OPTIONS// /} ]] || unset JAVA_TOOL_OPTIONS
}

# launch_ax JAR CLASS_DATA_FOLDER ARGUMENT...
launch_ax() {
  local jar=$1 folder=$2 archive
  shift 2
  drop_swing_bridge
  failure_code=3 find_java
  use_utf8
  # Commands are short, so starting fast matters more than running fast.
  java_options+=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xms16m -Xlog:disable)
  archive=$folder/${java_home##*/}.jsa
  if [[ ! $archive -nt $jar || ! $archive -nt $java_home/release ]] &&
    mkdir -p "$folder" 2>/dev/null && [[ -w $folder ]]; then
    source "$root/scripts/lib/class-data.sh"
    share_class_data </dev/null >/dev/null 2>&1 || true
  fi
  [[ ! -s $archive ]] || java_options+=(-XX:SharedArchiveFile="$archive")
  exec "$java" "${java_options[@]}" -cp "$jar" dev.axle.cli.Main "$@"
}
