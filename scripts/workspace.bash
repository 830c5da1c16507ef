# Functions that scripts/with-ros and scripts/test-ros share.

root=$(dirname "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")")

fail() {
  echo "${0##*/}: $*" >&2
  exit 1
}

is_distro() {
  [[ ${1:-} =~ ^(humble|jazzy|kilted|lyrical|rolling)$ ]]
}

# ROS's setup files read variables that are not set.
source_setup() {
  set +u
  # shellcheck disable=SC1090 # Generated.
  source "$1"
  set -u
}

# Names every missing system package at once, beginning with any that the caller found missing.
# shellcheck disable=SC2120 # Only scripts/test has more to name.
require_build_tools() {
  local need missing=("$@")
  for need in cmake:cmake make:make cc:gcc c++:g++ mvn:maven flock:util-linux python3:python3-venv \
    "${JAVA_HOME:+$JAVA_HOME/bin/}javac:openjdk-17-jdk"; do
    command -v "${need%:*}" >/dev/null || missing+=("${need##*:}")
  done
  python3 -c 'import os, sys, sysconfig
sys.exit(not os.path.exists(sysconfig.get_path("include") + "/Python.h"))' 2>/dev/null ||
    missing+=(python3-dev)
  [[ ${#missing[@]} == 0 ]] ||
    fail "system packages are missing; install them: sudo apt install ${missing[*]}"
}

# Keeps the ROS that is sourced; with none, sources the wheels of the distro given, or Jazzy's.
source_ros() {
  local setup
  if [[ -z ${ROS_DISTRO:-} || -z ${AMENT_PREFIX_PATH:-} ]]; then
    setup=$("$root/scripts/setup-ros" "${1:-jazzy}")
    source_setup "$setup"
  elif [[ ${1:-$ROS_DISTRO} != "$ROS_DISTRO" ]]; then
    fail "$1 was asked for, but $ROS_DISTRO is sourced; use a shell where no ROS is"
  fi
  command -v colcon >/dev/null ||
    fail "no colcon found; install it (sudo apt install python3-colcon-common-extensions)"
  # One folder for each installation of ROS, as a build is good for one only.
  builds=${XDG_CACHE_HOME:-$HOME/.cache}/rsense/builds/$ROS_DISTRO-$(digest <<<"${AMENT_PREFIX_PATH##*:}")
}

digest() {
  sha256sum | cut -c 1-8
}

# colcon_build PACKAGE_FOLDER WORKSPACE
colcon_build() {
  echo "Building ${1##*/} for ROS 2 $ROS_DISTRO ..." >&2
  if ! colcon --log-base /dev/null build --paths "$1" --build-base "$2/build" \
    --install-base "$2/install" --merge-install --event-handlers console_direct+ \
    </dev/null >"$2/build.log" 2>&1; then
    tail -n 40 "$2/build.log" >&2
    fail "the build failed; its whole log is $2/build.log"
  fi
}

# Builds this checkout with colcon if it has changed, and sources the result, $installed.
source_rsense() {
  local workspace=$root/target/ros/${builds##*/}
  local sources=("$root"/{CMakeLists.txt,package.xml,pom.xml,rsense,config,launch,msg,src/main})
  mkdir -p "$workspace"
  (
    flock 9
    if [[ ! -f $workspace/built || -n $(find "${sources[@]}" -newer "$workspace/built" -print -quit) ]]; then
      touch "$workspace/building"
      colcon_build "$root" "$workspace"
      mv "$workspace/building" "$workspace/built"
    fi
  ) 9>"$workspace/lock"
  installed=$workspace/install
  source_setup "$installed/local_setup.bash"
}
