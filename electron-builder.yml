appId: org.keepout.planner
directories:
  output: dist
  buildResources: resources/icons
icon: resources/icons/icon.png
files:
  - out/**
  - '!out/main/{cli,bench}.js'
  # All but these packages are bundled into `out`. Only two of the font's weights are used.
  - '!node_modules/!(@expo-google-fonts|@noble|better-sqlite3|brotli|dfa|fflate|fontkit|highs|linebreak|pdfkit|png-js|restructure|unicode-properties|unicode-trie)/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'
  - '!node_modules/@expo-google-fonts/inter/!(400Regular|600SemiBold)/**'
asarUnpack:
  - node_modules/better-sqlite3/prebuilds/**
# better-sqlite3 ships Node-API builds, which Electron loads as they are.
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  # It needs the keychain, and so a signed app, on macOS. The desktop app keeps no cookie.
  enableCookieEncryption: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, without which Apple Silicon runs nothing.
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: keepout
    name: Keepout site
    description: Keepout site file
    mimeType: application/x-keepout-site
win:
  target: nsis
mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  minimumSystemVersion: '13.0'
  category: public.app-category.productivity
linux:
  target: AppImage
  category: Science
  syncDesktopName: true
appImage:
  # Left out, this is --no-sandbox.
  executableArgs: []
