appId: app.matchscope
directories:
  output: release
  buildResources: build
icon: dist/app/icon.png
# Every library is bundled into dist/, and none is native.
npmRebuild: false
files:
  - dist/{app,cli,export,page,preload,site}/**
  - '!dist/cli/cache'
  - lessons/**
  - '!**/libraries.json'
  - '!node_modules/**'
extraFiles:
  - from: dist/THIRD-PARTY-NOTICES.md
    to: THIRD-PARTY-NOTICES.md
  - LICENSE-MIT
  - LICENSE-APACHE
# The app cannot be made to run other code, as plain Node or through a debugger.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  # Setting a fuse breaks Electron's own signature, and Apple Silicon runs nothing unsigned.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: matchscope
    name: Matchscope study
    description: Matchscope study
    mimeType: application/x-matchscope
    role: Editor
linux:
  # build/dist.ts adds deb where the project has a homepage.
  target: AppImage
  syncDesktopName: true
  category: Development
  maintainer: The Matchscope contributors
appImage:
  # The default is --no-sandbox.
  executableArgs: []
mac:
  target: dmg
  # Ad hoc. Under the hardened runtime, such an app could not load its own frameworks.
  identity: '-'
  hardenedRuntime: false
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  # File associations need an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
