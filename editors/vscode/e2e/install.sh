#!/usr/bin/env bash
# Installs code-server, which is VS Code served to a browser, and a driver for Chromium into the folder that is named.
# Needs Node.js 20 with its headers, and a C++ compiler.
set -euo pipefail
mkdir -p "$1"
cd "$1"

export npm_config_audit=false npm_config_fund=false
export npm_config_nodedir=${npm_config_nodedir:-$(dirname "$(dirname "$(command -v node)")")}
export npm_config_build_from_source=true CXXFLAGS=-O0

# Their install scripts would download programs, and build much that the test never loads.
echo '{ "private": true }' >package.json
npm install --ignore-scripts code-server@4.100.3 playwright-core@1.66
npm rebuild argon2
cd node_modules/code-server/lib/vscode
npm install --ignore-scripts --omit=dev
npm rebuild @vscode/spdlog native-watchdog
(cd extensions && npm install --ignore-scripts --omit=dev)
