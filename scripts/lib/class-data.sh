# shellcheck shell=bash disable=SC2154 # the variables come from launch.sh
# Makes the class-data archive that ax starts from, once for each build and JDK.

# Runs the common commands for real, and notes the classes that each loads.
rehearse() {
  local ax=("$java" "${java_options[@]}" -cp "$jar")
  # shellcheck disable=SC2016 # the inner shell expands these
  "${ax[@]}" -XX:DumpLoadedClassList="$1/desktop.list" dev.axle.cli.Main desktop -- bash -c '
    unset JAVA_TOOL_OPTIONS
    lists=$0 java=("$@")
    ax() { "${java[@]}" -XX:DumpLoadedClassList="$lists/$1.list" dev.axle.cli.Main "$@"; }
    if command -v galculator; then
      galculator &
      ax wait galculator window --timeout 20
      ax find galculator "button[title=\"7\"]"
      ax click galculator "button[title=\"7\"]"
      ax tree galculator
    fi
    ax type 7
    ax apps' "$1" "${ax[@]}"
}

share_class_data() (
  local lists=${archive%.jsa}.lists
  # A command that comes meanwhile does without the archive.
  exec 9<"$jar"
  flock --nonblock 9 || return
  rm -rf "$archive" "$lists"
  mkdir -p "$lists"
  rehearse "$lists" 9<&-
  # Each list numbers its classes from 0, and the numbers are optional.
  sed '/ source: /d; s/ id: [0-9]*$//' "$lists"/*.list | awk '!seen[$0]++' >"$lists/all"
  # An empty archive stands for "it cannot be made here", so that no later command tries again.
  "$java" "${java_options[@]}" -Xshare:dump -XX:SharedClassListFile="$lists/all" \
    -XX:SharedArchiveFile="$lists/new.jsa" -cp "$jar" || : >"$lists/new.jsa"
  mv "$lists/new.jsa" "$archive"
  rm -rf "$lists"
)
