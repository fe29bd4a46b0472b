#!/usr/bin/env bash
# Install the Debian packages that the plugin and its tests need, where they are missing.
set -euo pipefail

packages=(
  qgis qgis-providers python3-qgis python3-gdal python3-venv python3-pip python3-setuptools python3-wheel
  python3-geopandas python3-rtree python3-rasterio python3-scipy python3-matplotlib python3-openpyxl
  proj-bin qttools5-dev-tools fonts-dejavu-core git "$@"
)
missing=()
for package in "${packages[@]}"; do
  dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
[ ${#missing[@]} -eq 0 ] && exit 0

as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)
echo "Installing ${missing[*]}"
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
