# The end of both Unix launchers, which set $root, $jar and $rehearsal.
# RESIGHT_JAVA_OPTS holds further options for Java, such as -Xmx8g.

java=${JAVA_HOME:+$JAVA_HOME/bin/java}
[ -n "$java" ] || java=$(command -v java)
if [ ! -x "$java" ]; then
  echo "resight: It needs Java 17 or later, on the PATH or in JAVA_HOME." >&2
  exit 1
fi
case $java in /*) ;; *) java=$PWD/$java ;; esac

# In the C locale Java can read no argument or file name beyond ASCII. A locale that is not
# installed, of which the locale command complains, is the C locale too.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) if [ -n "${LC_ALL-}" ]; then export LC_ALL=C.UTF-8; else export LC_CTYPE=C.UTF-8; fi ;;
esac
if command -v locale >/dev/null 2>&1 && [ -n "$(locale 2>&1 >/dev/null)" ]; then export LC_ALL=C.UTF-8; fi

# A class-data archive makes start-up much quicker. It suits one jar, in one place, on one Java.
archive=${jar%.jar}.jsa

same_age() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

archive_is_current() {
  same_age "$java" "$archive.java" && same_age "$jar" "$archive.jar" &&
    IFS= read -r archived <"$archive.jar" && [ "$archived" = "$jar" ]
}

# A failure costs only speed, and is not tried again. Java writes any crash log to the scratch folder.
make_archive() {
  scratch=$archive.$$
  trap 'rm -rf "$scratch"' EXIT
  trap 'exit 1' HUP INT TERM
  mkdir "$scratch" && cd "$root" || return
  rm -f "$archive"
  printf '%s\n' "$jar" >"$archive.jar"
  touch -r "$jar" "$archive.jar"
  touch -r "$java" "$archive.java"
  "$java" -XX:DumpLoadedClassList="$scratch/classes" -XX:ErrorFile="$scratch/crash" \
    -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$jar" dev.resight.cli.Rehearsal "$rehearsal" "$scratch"
  "$java" -Xshare:dump -XX:SharedClassListFile="$scratch/classes" -XX:ErrorFile="$scratch/crash" \
    -XX:SharedArchiveFile="$scratch/archive" -cp "$jar" && mv -f "$scratch/archive" "$archive"
}

if ! archive_is_current && [ -w "${jar%/*}" ]; then
  (make_archive) </dev/null >/dev/null 2>&1
fi

# Under the name mark it stands in for Program MARK. RMark passes no flags, so plugins come by a variable.
if [ "${0##*/}" = mark ]; then set -- mark ${RESIGHT_PLUGINS:+--plugins "$RESIGHT_PLUGINS"} "$@"; fi

set -- -cp "$jar" dev.resight.cli.Main "$@"
# The user's options come last, so that they win. They are split at spaces, but are not patterns.
set -f
set -- ${RESIGHT_JAVA_OPTS-} "$@"
case "${RESIGHT_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}" in
  *-XX:+Use*GC*) ;;
  *) set -- -XX:+UseSerialGC "$@" ;;
esac
if [ -f "$archive" ] && archive_is_current; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi
# Most runs are over in a second or two, and the optimising compiler would take a core from them. It
# waits for code that has run long. The quick compiler starts sooner, and its code keeps no profile.
set -- -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:+UseTransparentHugePages \
  -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls \
  -XX:-C1ProfileBranches -XX:-C1ProfileCheckcasts \
  -XX:Tier3BackEdgeThreshold=5000 -XX:Tier3LoadFeedback=1000 \
  -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=20000 \
  -XX:Tier4CompileThreshold=1000000 -XX:Tier4BackEdgeThreshold=2000000 "$@"
if [ -t 2 ]; then terminal=true; else terminal=false; fi
# Java's own notices would otherwise go to standard output, among the results.
exec "$java" -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData \
  -Dresight.terminal=$terminal "$@"
