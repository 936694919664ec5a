# Shared by the scripts here, which source it from the top of the checkout.

# Makes .venv and installs the project with the given extras, unless that is done: later starts need no network.
install_project() {
    local extras=$1 wanted stamp=".venv/installed-$1"
    wanted=$({ pwd -P; cat pyproject.toml constraints.txt; } | cksum)
    [[ -x .venv/bin/python && $(cat "$stamp" 2>/dev/null) == "$wanted" ]] && return

    if ! .venv/bin/python -m pip --version >/dev/null 2>&1; then
        local python=${PYTHON:-python3}
        if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))'; then
            echo "Shaftwise needs Python 3.11 or newer. Set PYTHON to one." >&2
            exit 1
        fi
        "$python" -c 'import ensurepip' 2>/dev/null || install_system_packages python3-venv || true
        "$python" -m venv --clear .venv
    fi
    echo "Installing into .venv. The first time takes a minute or two."
    local pip=(.venv/bin/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt)
    if ! "${pip[@]}" --editable ".[$extras]"; then
        # OpenCascade is not built for every machine, and all but the STEP download works without it.
        [[ $extras == step ]] || exit 1
        echo "Trying again without STEP export." >&2
        "${pip[@]}" --editable .
    elif ! has_opengl && ! install_system_packages libgl1; then
        echo "STEP export needs the system's OpenGL library (libgl1 on Debian). All else works without it." >&2
    fi
    echo "$wanted" >"$stamp"
}

# OpenCascade links against it, though nothing is drawn on a screen.
has_opengl() {
    [[ $(uname) != Linux ]] || .venv/bin/python -c 'import ctypes; ctypes.CDLL("libGL.so.1")' 2>/dev/null
}

# Fails where there is no apt, or no way to be root.
install_system_packages() {
    command -v apt-get >/dev/null || return 1
    local as_root=()
    if ((EUID != 0)); then
        command -v sudo >/dev/null || return 1
        sudo -n true 2>/dev/null || { [[ -t 0 ]] && sudo -v; } || return 1
        as_root=(sudo)
    fi
    echo "Installing $*."
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

# For a user who cannot be root: unpacks the packages, and what they lack, under .venv/debian.
unpack_system_packages() {
    command -v apt-get >/dev/null || return 1
    local root=$PWD/.venv/debian archive
    local apt=(apt-get -qq -o Debug::NoLocking=1 -o "Dir::State::Lists=$root/apt/lists" -o "Dir::Cache=$root/apt")
    echo "Unpacking $* into .venv/debian."
    mkdir -p "$root"/apt/{lists,archives}/partial
    "${apt[@]}" update && "${apt[@]}" install --download-only --reinstall --no-install-recommends "$@" || return 1
    for archive in "$root"/apt/archives/*.deb; do
        dpkg --extract "$archive" "$root" || return 1
    done
    rm -r "$root/apt"
}

use_unpacked_packages() {
    local root=$PWD/.venv/debian folder
    [[ -d $root/usr ]] || return 0
    # Chromium's own folder comes before usr/bin, whose launcher looks for it in the system's.
    for folder in "$root"/usr/lib/chromium "$root"/usr/lib/postgresql/*/bin "$root"/usr/{s,}bin; do
        PATH=$PATH:$folder
    done
    for folder in "$root"/usr/lib "$root"/{usr/,}lib/*-linux-gnu{,/pulseaudio}; do
        export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$folder
    done
}
