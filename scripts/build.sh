# shellcheck shell=sh
# What ./underway, ./verify, benchmarks/run and soak/run share. Each sets $root to the checkout, then sources this.
: "${root:?}"

distribution=$root/launcher/cli/target/underway
stamp=$distribution.sources
lock=$root/.mvn/build.lock

die() {
  printf '%s\n' "$*" >&2
  exit 1
}

need_jdk() {
  javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  version=$("$javac" -version 2>&1 </dev/null | sed -n 's/^javac \(1\.\)\{0,1\}\([0-9]*\).*/\2/p')
  [ -n "$version" ] || die "Underway needs a JDK, 17 or later, and there is no $javac. Install one, or point JAVA_HOME at one."
  [ "$version" -ge 17 ] || die "Underway needs JDK 17 or later, and $javac is $version. Install a newer one, or point JAVA_HOME at one."
}

# Runs Maven in the checkout, and keeps it away from the caller's input.
maven() (
  cd "$root" || exit
  if command -v mvn >/dev/null; then
    exec mvn -B -ntp "$@"
  fi
  # Without unzip the wrapper would fetch another archive than the one whose checksum is pinned.
  command -v unzip >/dev/null || PATH=$PATH:$root/scripts/jdk-only
  exec sh ./mvnw -B -ntp "$@"
) </dev/null

# One build at a time in a checkout. The lock names its process, so that one left by a crash can be broken.
take_lock() {
  told=
  until (set -C && echo $$ >"$lock") 2>/dev/null; do
    [ -w "$root/.mvn" ] || die "Underway cannot be built in $root, because the folder is read-only."
    if ! break_dead_lock; then
      [ -n "$told" ] || echo "Waiting for another build in this checkout. If there is none, delete $lock*." >&2
      told=yes
      sleep 1
    fi
  done
  trap drop_lock EXIT
  trap 'exit 130' INT
  trap 'exit 143' TERM HUP
}

# The second lock keeps two waiters from both breaking it, the later one after the earlier has taken it.
break_dead_lock() {
  mkdir "$lock.breaking" 2>/dev/null || return 1
  owner=$(cat "$lock" 2>/dev/null) || :
  broken=1
  if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null && [ "$owner" = "$(cat "$lock" 2>/dev/null)" ]; then
    rm -f "$lock"
    broken=0
  fi
  rmdir "$lock.breaking"
  return $broken
}

drop_lock() {
  rm -f "$lock"
  trap - EXIT INT TERM HUP
}

# A checksum of each file that the distribution is built from. Contents, since git and editors do not keep times.
sources() (
  cd "$root" || exit
  find pom.xml bnd.bnd LICENSE api-bundles platform-bundles mod-bundles gogo-commands launcher \
    \( -name target -o -name node_modules -o -name '.*' -o -path '*/src/test' \) -prune \
    -o -type f ! -name '*~' ! -name '*.iml' -exec cksum {} + | LC_ALL=C sort -k 3
)

# A distribution newer than the record was made by Maven alone, from sources unknown.
is_fresh() {
  [ -f "$distribution/bin/underway" ] && [ -f "$stamp" ] && [ -z "$(find "$distribution" -prune -newer "$stamp")" ] &&
    [ "$(sources)" = "$(cat "$stamp")" ]
}

# Prints "clean" if a source has been deleted or renamed: Maven would leave its output in the jars.
clean_if_needed() {
  [ -f "$stamp" ] || return 0
  while read -r _ _ file; do
    [ -f "$root/$file" ] || { echo clean && return; }
  done <"$stamp"
}

# Runs Maven with goals that make the distribution, and records what it was made from. Needs the lock.
build() {
  before=$(sources)
  clean=$(clean_if_needed)
  # A build that fails may leave new jars beside old ones, so nothing is fresh until one succeeds.
  rm -f "$distribution/bin/underway"
  maven ${clean:+"$clean"} "$@" || return
  printf '%s\n' "$before" >"$stamp"
}
