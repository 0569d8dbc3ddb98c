# shellcheck shell=bash
# Finds the JDK that Maven would use. Sets java_home, java and java_options.

fail() {
  printf '%s\n' "$@" >&2
  exit "${failure_code:-1}"
}

find_java() {
  local line version=0
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  java=$(command -v "$java") ||
    fail "There is no Java. Install a JDK, 17 or later (apt-get install default-jdk), or set JAVA_HOME."
  java=$(readlink -f "$java")
  java_home=${java%/bin/java}
  # The shims of version managers are no links, so Java has to be asked.
  [[ -f $java_home/release ]] ||
    java_home=$("$java" -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p')
  while IFS= read -r line; do
    [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && version=${BASH_REMATCH[1]}
  done <"$java_home/release"
  ((version >= 17)) || fail "$java is too old. Install a JDK, 17 or later, and set JAVA_HOME to it."
  # Newer JVMs warn of JNI, and of what the Kotlin compiler does, unless it is allowed.
  java_options=(-Dfile.encoding=UTF-8)
  ((version < 22)) || java_options+=(--enable-native-access=ALL-UNNAMED)
  ((version < 23)) || java_options+=(--sun-misc-unsafe-memory-access=allow)
}

# In an ASCII locale the JVM turns all other characters of arguments and file names into "?".
use_utf8() {
  [[ $(locale charmap 2>/dev/null) != ANSI_X3.4-1968 ]] || export LC_ALL=C.UTF-8
}
