# What ./run and the scripts of this folder share.
# shellcheck shell=bash disable=SC2034
set -euo pipefail

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/..")
cache=${XDG_CACHE_HOME:-$HOME/.cache}/huffviz

program_packages=(
    g++ cmake ninja-build pkgconf
    libicu-dev zlib1g-dev libzip-dev libpugixml-dev nlohmann-json3-dev libexpected-dev
    libfmt-dev libcli11-dev libglib2.0-dev libpango1.0-dev libcairo2-dev libfontconfig-dev libfreetype-dev libgif-dev
    libimgui-dev libstb-dev libglfw3-dev libx11-dev libgl-dev python3-glad libgl1-mesa-dri
    fonts-inter fonts-noto-cjk fonts-noto-color-emoji fonts-dejavu-core
)
test_packages=("${program_packages[@]}" doctest-dev libjpeg-dev git xvfb xauth xdotool xclip)

say() { printf 'run: %s\n' "$*" >&2; }

stop() {
    say "${@:2}"
    exit "$1"
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        stop 1 "this needs root, and there is no sudo. As root, run: $*"
    fi
}

# Installs those of the named Debian packages that are missing.
need() {
    if ! command -v apt-get >/dev/null; then
        [[ -x $root/build/huffviz ]] || say "there is no apt-get here; the build needs what Debian calls: $*"
        return
    fi
    local installed package missing=()
    installed=$(dpkg-query --show --showformat='${Package} ${db:Status-Status}\n' "$@" 2>/dev/null || true)
    for package; do
        grep -qxF "$package installed" <<<"$installed" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "installing ${missing[*]}"
    # One stale entry among the user's sources fails the update, yet need not stop the installation.
    # The lock lets several of these scripts run at once.
    as_root flock "$root/run" sh -c "apt-get -qq update; DEBIAN_FRONTEND=noninteractive \
apt-get -qq -o Dpkg::Use-Pty=0 install --no-install-recommends ${missing[*]}" >/dev/null </dev/null
}

# read_packages ARRAY FILE... fills the array with the packages that the files list.
read_packages() {
    read -r -d '' -a "$1" < <(sed 's/#.*//' "${@:2}") || true
}

# Installs the linters and test tools of package.json.
need_node_modules() {
    command -v npm >/dev/null || need npm
    [[ $root/node_modules/.package-lock.json -nt $root/package-lock.json ]] ||
        (cd "$root" && npm ci --ignore-scripts --loglevel=error) >&2
}

# One job per core, as long as each has a gigabyte of memory.
job_count() {
    local cores gigabytes
    cores=$(nproc)
    gigabytes=$(awk '/^MemAvailable/ { print int($2 / 1048576) }' /proc/meminfo 2>/dev/null || echo "$cores")
    echo $((gigabytes < 1 ? 1 : gigabytes < cores ? gigabytes : cores))
}
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(job_count)}

# build PRESET [TARGET...]
build() {
    cmake -S "$root" --preset "$1" --log-level=WARNING >/dev/null
    (cd "$root" && cmake --build --preset "$1" --parallel "$jobs" ${2:+--target "${@:2}"} -- -k 0)
}

# Builds without the tests' packages, and leaves standard input and output to the program.
build_program() {
    need "${program_packages[@]}"
    if [[ ! -f $root/build/build.ninja ]]; then
        say "building for the first time, which takes a few minutes"
        cmake -S "$root" --preset default -DHUFFVIZ_TESTS=OFF >/dev/null
    fi
    cmake --build "$root/build" --parallel "$jobs" --target huffviz "$@" </dev/null |
        sed -u '/Re-checking globbed directories/d; /^ninja: no work to do/d' >&2
}

on_virtual_screen() {
    xvfb-run --auto-servernum --server-args='-screen 0 1920x1080x24' "$@"
}

# mirror_of LABEL prints where this machine's apt gets "Debian" or "Debian-Security".
mirror_of() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' "Label: $1" 'Identifier: Packages' | sed -n 1p
}

is_debian13() {
    [[ $(cat /etc/debian_version 2>/dev/null) == 13.* ]]
}

# cross_build FOLDER FILES COMMAND...
# Runs the command in the Debian 13 root that has the cross-compilers, and copies files from its build folder to ours.
cross_build() {
    "$root/scripts/debian13" cross "${@:3}"
    local file
    for file in $2; do
        install -D --preserve-timestamps --mode=644 "$cache/debian13-cross/src/$1/$file" "$root/$1/$file"
    done
}

# cross_libraries SYSTEM CMAKE-COMMAND...
# Builds cmake/libraries into $cache/libraries-SYSTEM, unless the same recipes have been built there before.
cross_libraries() {
    local prefix=$cache/libraries-$1 recipes
    recipes=$(cat "$root"/cmake/libraries/* | sha256sum)
    [[ $(cat "$prefix/recipes" 2>/dev/null) != "$recipes" ]] || return 0
    say "building the libraries in $prefix, which takes a few minutes"
    "${@:2}" -S "$root/cmake/libraries" -B "$prefix/build" -G Ninja -Wno-dev -Wno-deprecated --log-level=WARNING \
        -DCMAKE_BUILD_TYPE=MinSizeRel -DCMAKE_INSTALL_PREFIX="$prefix" -DDEBIAN_MIRROR="$(mirror_of Debian)" \
        -DDEBIAN_SECURITY_MIRROR="${DEBIAN_SECURITY_MIRROR-$(mirror_of Debian-Security)}" >/dev/null
    cmake --build "$prefix/build" --parallel "$jobs" -- -k 0 | sed '/^\[[0-9/]*\] /d'
    cmake --install "$prefix/build" >/dev/null
    echo "$recipes" >"$prefix/recipes"
}
