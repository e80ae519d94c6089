#!/bin/sh
# Remove this copy of Sternfit. Only the files that came with it are removed: jobs and settings stay.
set -eu
here=$(cd "$(dirname "$0")" && pwd -P)
data=${XDG_DATA_HOME:-$HOME/.local/share}
bin=$HOME/.local/bin

# The menu entry and the file type may belong to a copy in another folder.
if [ "$(readlink "$bin/sternfit-gui")" = "$here/sternfit-gui" ]; then
    if [ "$(readlink "$bin/sternfit")" = "$here/sternfit" ]; then rm "$bin/sternfit"; fi
    rm -f "$bin/sternfit-gui" "$data/applications/sternfit.desktop" "$data/mime/packages/sternfit.xml" \
        "$data/icons/hicolor/scalable/apps/sternfit.svg"
    update-mime-database "$data/mime" >/dev/null 2>&1 || true
    update-desktop-database "$data/applications" >/dev/null 2>&1 || true
fi

while IFS= read -r name; do
    if [ -d "$here/$name" ]; then rmdir "$here/$name" 2>/dev/null || true; else rm -f "$here/$name"; fi
done <"$here/_internal/manifest"
rmdir "$here" 2>/dev/null || true
echo "Sternfit is removed. Your jobs and settings are kept."
