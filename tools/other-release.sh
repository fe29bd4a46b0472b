#!/usr/bin/env bash
# Run a make target (test by default) on the other Debian release, in a debootstrap root. Needs root.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
release=bookworm
grep -q '^VERSION_CODENAME=bookworm' /etc/os-release && release=trixie
root=${CATCHLOAD_ROOT:-/var/tmp/catchload-$release}

"$checkout/tools/system-packages.sh" debootstrap
if [ ! -x "$root/usr/bin/make" ]; then
  debootstrap --variant=minbase --include=make,ca-certificates "$release" "$root"
fi
if [ "$release" = trixie ]; then
  # Debian 13 itself has QGIS 3.40. Its backports have the newest.
  echo "deb http://deb.debian.org/debian trixie-backports main" > "$root/etc/apt/sources.list.d/backports.list"
  printf 'Package: *qgis*\nPin: release n=trixie-backports\nPin-Priority: 990\n' > "$root/etc/apt/preferences.d/qgis"
fi
# The root reaches the network as the host does.
cp /etc/resolv.conf "$root/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/host-certificates.crt"

project=$root/src/catchload
mkdir -p "$project"
find "$project" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git -C "$checkout" ls-files -z --cached --others --exclude-standard |
  tar -C "$checkout" --null --files-from - --ignore-failed-read -cf - | tar -C "$project" -xf -
if [ -d "$checkout/../shared/data" ]; then
  mkdir -p "$root/src/shared"
  cp -ru "$checkout/../shared/data" "$root/src/shared/"
fi

# The mounts live in their own namespace, so they end with the command.
in_root() {
  unshare --mount bash -c '
    root=$1; shift
    mount -t proc proc "$root/proc" && mount --rbind /dev "$root/dev" &&
    chroot "$root" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive \
      PIP_CERT=/etc/ssl/host-certificates.crt "$@"' _ "$root" "$@"
}

# A root that is kept from an earlier run may have an older QGIS.
in_root apt-get update -qq
in_root apt-get dist-upgrade -y -qq
in_root make -C /src/catchload "${@:-test}"
