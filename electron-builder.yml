appId: app.matchscope
directories:
  output: release
  buildResources: build
icon: dist/app/icon.png
# Every library is bundled into dist/, and none is native.
npmRebuild: false
files:
  - dist/{app,export,page,preload}/**
  - lessons/**
  - '!**/libraries.json'
  - '!node_modules/**'
extraFiles:
  - from: dist/THIRD-PARTY-NOTICES.md
    to: THIRD-PARTY-NOTICES.md
  - LICENSE-MIT
  - LICENSE-APACHE
fileAssociations:
  - ext: matchscope
    name: Matchscope study
    description: Matchscope study
    mimeType: application/x-matchscope
    role: Editor
linux:
  target: [AppImage, deb]
  category: Development
  maintainer: The Matchscope contributors
mac:
  target: dmg
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  # File associations need an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
