# The Debian 12 packages that the project needs, and the way to install them. Sourced by ./run and .ci/run.

build_packages=(
    g++ cmake ninja-build ccache libgl-dev qt6-base-dev qt6-qpa-plugins qt6-svg-dev libqt6sql6-sqlite
    libqcustomplot-dev libboost-dev nlohmann-json3-dev libcli11-dev fonts-noto-core
    pkgconf libsqlite3-dev qt6-5compat-dev libzip-dev libxlsxwriter-dev libuchardet-dev libexpat1-dev libmimalloc-dev
    libglpk-dev libxxhash-dev libhunspell-dev hunspell-en-gb hunspell-en-us
)
test_packages=(libgtest-dev libgmock-dev poppler-utils locales)
browser_packages=(chromium chromium-driver python3-selenium)
sanitizer_packages=(clang-22 libclang-rt-22-dev llvm-22)
benchmark_packages=(libreoffice-calc python3-openpyxl xvfb xauth)
lint_packages=(clang-22 clang-format-22 clang-tidy-22 python3 flake8 mypy eslint node-typescript git)

install_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt-get. Going on as if it had its own versions of: $*"
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run: apt-get install ${missing[*]}"
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
