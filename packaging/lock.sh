#!/usr/bin/env bash
# Write the three lock files from pyproject.toml. Needs uv.
# Versions that are locked already are kept, unless an argument says otherwise: --upgrade, or --upgrade-package NAME.
set -euo pipefail
cd "$(dirname "$0")/.."

lock() {
    uv pip compile --quiet pyproject.toml --python-version 3.11 --no-annotate \
        --custom-compile-command "bash packaging/lock.sh" --output-file "$@"
}

lock requirements.lock --universal --all-extras --group editable "$@"

# The bundles take the versions that the tests run on, wherever they can.
for system in linux windows; do
    { cat requirements.lock; grep -sE '^(altgraph|pefile|pyinstaller|pywin32)' "packaging/$system.lock" || true; } >packaging/seed.tmp
    mv packaging/seed.tmp "packaging/$system.lock"
done
lock packaging/linux.lock --python-platform x86_64-manylinux_2_35 --group bundle "$@"
lock packaging/windows.lock --python-platform x86_64-pc-windows-msvc --group bundle --group wine "$@"
